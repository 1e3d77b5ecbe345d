import { Scratch } from '@agency-lint/testing'
import { expect, test } from 'vitest'

const FILES = {
  'a.md': '[b](docs/b.md#top)\n',
  'docs/b.md': '[a](../a.md)\n',
  'docs/c.md': '',
  '.gitignore': 'build/\n',
}
const PLAN = `mv: 2 file(s) to update
a.md
  link   docs/b.md#top → b.md#top
docs/b.md
  link   ../a.md → a.md
file: docs/b.md → b.md
`

test('the plan is printed with and without --dry-run, and paths start at the current folder', async () => {
  const repo = new Scratch(FILES)
  expect((await repo.run(['mv', 'b.md', '../b.md', '--dry-run'], { cwd: 'docs' })).stdout).toBe(PLAN)
  expect(repo.git('status', '--porcelain')).toBe('')
  expect((await repo.run(['mv', 'docs/b.md', 'b.md'])).stdout).toBe(PLAN)
  expect([repo.has('docs/b.md'), repo.read('b.md'), repo.read('a.md')]).toEqual([
    false,
    '[a](a.md)\n',
    '[b](b.md#top)\n',
  ])
})

test('refusals and failures write nothing', async () => {
  const repo = new Scratch(FILES)
  for (const [status, ...args] of [
    [2, 'docs', 'docs/inner'],
    [2, 'docs', '../docs'],
    [2, 'docs', 'build'],
    [2, 'docs', '.git/docs'],
    [2, 'docs/b.md', 'a.md/b.md'],
    [2, 'a.md', 'notes/'],
    [3, 'gone.md', 'new.md'],
    [3, 'a.md', 'docs'],
  ])
    expect((await repo.run(['mv', ...args])).status, args.join(' ')).toBe(status)
  expect(repo.git('status', '--porcelain')).toBe('')
})
