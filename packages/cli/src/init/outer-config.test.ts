import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const BROKEN = '[gone](gone.md)\n'

test.each([
  ['web', 'agency-lint.yaml', undefined],
  ['web', 'agency-lint.yaml', '# Nothing yet.\n'],
  ['web', 'agency-lint.yaml', 'ignore: vendor\n'],
  ['apps/[web], 2', 'agency-lint.json', '{}'],
])('init --root %s has %s (%j) ignore it, once', async (root, config, text) => {
  const repo = new Scratch({ 'a.md': BROKEN, [`${root}/b.md`]: BROKEN, ...(text && { [config]: text }) })
  if (!text) await repo.run(['init'])
  expect((await repo.run(['init', '--root', root])).stdout).toContain(`${config} now ignores ${root}`)
  const { lines, stderr } = await repo.run()
  expect([lines, stderr]).toEqual([
    [expect.stringMatching(/^a\.md::/)],
    expect.not.stringContaining('Not used'),
  ])
  expect(repo.read(config)).not.toContain('# ignore')
  expect((await repo.run(['init', '--root', root])).stdout).not.toMatch(/updated|ignores/)
  expect((await repo.run(['init', '--root', root, '--remove'])).stdout).toContain(`${config} ignores ${root}`)
})

test('a broken config above is left as it is', async () => {
  const repo = new Scratch({ 'agency-lint.yaml': 'ignore: [', 'web/b.md': '' })
  expect((await repo.run(['init', '--root', 'web'])).status).toBe(0)
  expect(repo.read('agency-lint.yaml')).toBe('ignore: [')
})
