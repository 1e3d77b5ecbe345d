import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

test('a fix that is made several times in one file is one line', async () => {
  const repo = new Scratch({ 'a.md': '[1](b.md)\n\n[2](b.md)\n', 'b.md': '# B\n', 'z.md': '[1](b.md)\n' })
  repo.git('mv', 'b.md', 'c.md')
  const { stderr } = await repo.run(['--fix'])
  expect(stderr.match(/^\[APPLY.*/gm)).toEqual([
    expect.stringMatching(/^\[APPLY\] a\.md :: T1 LINK\.FILE -> .*c\.md \(2 times\)$/),
    expect.stringMatching(/^\[APPLY\] z\.md :: T1 LINK\.FILE -> .*c\.md$/),
  ])
  expect(repo.read('a.md')).toBe('[1](c.md)\n\n[2](c.md)\n')
})
