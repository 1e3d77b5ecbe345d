import { posix } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { joinPath } from './paths.ts'

test('joinPath gives what Node gives, without a final slash', () => {
  const path = fc
    .array(fc.constantFrom('a', 'b.md', '.', '..', '', '...'), { maxLength: 4 })
    .map((steps) => steps.join('/'))
  fc.assert(
    fc.property(path, path, (folder, steps) => {
      expect(joinPath(folder, steps)).toBe(posix.join(folder, steps).replace(/(.)\/$/, '$1'))
    }),
    { seed: 20261221, numRuns: 1000 },
  )
})
