import fc from 'fast-check'
import { expect, test } from 'vitest'
import { globMatcher } from '../util/globs.ts'
import { PathPattern } from './path-pattern.ts'

test.each([
  ['keps/**/{id:number}-{slug}/kep.yaml', 'keps/a/b/007-x-1/kep.yaml', ['007', 'x-1']],
  ['{name}/{name}.{md,mdx}', 'a/a.mdx', ['a']],
  ['{name}/{name}.md', 'a/b.md', undefined],
  ['{slug}.md', 'a/b.md', undefined],
])('%s finds in %s %j', (pattern, path, values) => {
  expect(new PathPattern(pattern).valuesIn(path)?.map(({ text }) => text)).toEqual(values)
})

test('a path that is filled in matches the glob, and gives its values back', () => {
  const words = fc.stringMatching(/^[a-z][a-z ()[\]+@!.-]{0,8}$/)
  fc.assert(
    fc.property(words, fc.nat(), words, (folder, id, slug) => {
      const pattern = new PathPattern(`${folder}/{id:number}-{slug}.md`)
      const path = pattern.fill((key) => (key === 'id' ? String(id) : slug))
      expect(globMatcher(pattern.glob)(path)).toBe(true)
      expect(pattern.valuesIn(path).map(({ text }) => text)).toEqual([String(id), slug])
    }),
    { seed: 1 },
  )
})
