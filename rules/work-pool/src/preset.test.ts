import { fixture, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

test('the example is clean, and each mistake in it is one finding of the preset', async () => {
  const repo = new Scratch(fixture('work-pool'))
  expect(await repo.run()).toMatchObject({ status: 0, lines: [] })

  repo.replace('data/work-pool.md', '| in-progress |', '| planned |')
  repo.replace('data/issues.md', '| surgical |', '| surgical | soon |')
  repo.replace('plans/002-round-once-260301-0900.md', 'workId: 002', 'workId: two')
  const { status, lines } = await repo.run()
  expect([status, ...lines.map((line) => /^.*?::\w+:[^:]+/.exec(line)[0])]).toEqual([
    1,
    'data/issues.md::ERROR:POOL.ROW',
    'data/work-pool.md::ERROR:POOL.TRANSITION',
    'plans/002-round-once-260301-0900.md::ERROR:POOL.SCHEMA',
  ])
})

test('refuses an unknown layout', async () => {
  const repo = new Scratch({
    'agency-lint.yaml': 'extends: [work-pool]\nsettings:\n  work-pool: { layout: flat }\n',
  })
  expect(await repo.run()).toMatchObject({ status: 2, stderr: expect.stringContaining('docs or trailside') })
})
