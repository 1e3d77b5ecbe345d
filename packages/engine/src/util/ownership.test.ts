import { expect, test } from 'vitest'
import { ownership, pathMatcher } from './ownership.ts'

test.each([
  [['src/**'], 'src/.a/b.ts', true],
  [['src/*'], 'src/a/b.ts', false],
  [['./src'], 'src/a/b.ts', true],
  [['src/*/'], 'src/a/b.ts', true],
  [['src'], 'srcs/a.ts', false],
  [['app/(shop)/[id]/page.tsx'], 'app/(shop)/[id]/page.tsx', true],
  [['src/**', '!src/a'], 'src/a/b.ts', false],
  [['', '!'], 'a.ts', false],
])('%j on %s is %s', (patterns, path, matches) => {
  expect(pathMatcher(patterns)(path)).toBe(matches)
})

test('a path that the agent shares, or that nobody owns, has no other owners', () => {
  const othersOf = ownership(Object.entries({ a: ['src/**'], b: ['src/b/**'] }))
  expect(othersOf('src/b/x', 'c')).toEqual(['a', 'b'])
  expect(othersOf('src/b/x', 'b')).toEqual([])
  expect(othersOf('README.md', 'b')).toEqual([])
})
