import { fixture, Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const HARBOUR = fixture('harbour')
const TASK = 'tasks/002-publish-timetable/task.md'

test.each([
  ['the date', [], { AGENCY_LINT_TODAY: '2027-01-01' }],
  ['a variable of an option', [], { MAINT_STALE_DAYS: '1' }],
  ['a flag that sets tiers', ['--strict'], {}],
  ['the paths', ['prompts'], {}],
  ['--new', ['--new'], {}],
  ['the base', ['--new', '--since', 'HEAD~1'], {}],
])('an earlier run is not recalled when %s differs', async (_, args, variables) => {
  const repo = new Scratch(HARBOUR)
  repo.replace(TASK, 'task_affects_paths:\n  - TASK.md', 'task_affects_paths: []')
  repo.write({ 'tools/a.md': '[b](b.md)\n' })
  repo.commit()
  const before = await repo.run(args.includes('--since') ? ['--new'] : [])
  const after = await repo.run(args, { variables })
  expect(after.stdout).not.toBe(before.stdout)
  expect(after).toEqual(await repo.run([...args, '--no-cache'], { variables }))
})

test('nor when another agent acts', async () => {
  const repo = new Scratch({
    'agency-lint.yaml': 'extends: [audit]\nsettings: { audit: { auditor: deck } }\n',
    'a.ts': '',
  })
  repo.write({ 'a.ts': '1' })
  expect((await repo.run()).lines).toEqual([])
  repo.git('switch', '-q', '-c', 'clawteam/quay/deck')
  expect((await repo.run()).lines).toEqual([expect.stringContaining('AUDIT.FIXED')])
})

test('the fixes of a recalled run can still be made', async () => {
  const repo = new Scratch(HARBOUR)
  repo.replace(TASK, '"002"', '002')
  expect(await repo.run()).toEqual(await repo.run())
  await repo.run(['--fix'])
  expect(repo.read(TASK)).toBe(HARBOUR[TASK])
})
