import { expect, test } from 'vitest'
import { fnmatch, globMatcher } from './globs.ts'

test.each([
  ['install.sh', 'a/install.sh', false],
  ['tasks/*.py', 'tasks/001-a/.b.py', true],
  ['**/a.py', 'a.py', false],
  ['job?.sh', 'job10.sh', false],
  ['job?.sh', 'job🚢.sh', true],
  ['[a-c][!0].sh', 'b1.sh', true],
  ['[a-c][!0].sh', 'b0.sh', false],
  ['[]a].sh', '].sh', true],
  ['[!]a].sh', 'b.sh', true],
  ['[^a].sh', '^.sh', true],
  ['[c-a].sh', 'b.sh', false],
  ['[a-].sh', '-.sh', true],
  ['[a.sh', '[a.sh', true],
  ['{b,c}.sh', 'b.sh', false],
  ['a\\*.sh', 'a\\b.sh', true],
  ['A.sh', 'a.sh', false],
])('fnmatch %s on %s is %s', (pattern, path, expected) => {
  expect(fnmatch(pattern)(path)).toBe(expected)
})

test('globs match dot-files, start at the root, and can take matches away', () => {
  const paths = ['a/.b.md', 'a/c.md', 'a/d/e.md', 'b/a/f.md']
  expect(paths.filter(globMatcher(['./a/*.md', '!a/c.md']))).toEqual(['a/.b.md'])
})
