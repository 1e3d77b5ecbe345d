import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Document } from '../files/document.ts'
import { Reader } from '../files/reader.ts'
import { memorySnapshot } from '../files/snapshot.ts'
import { readWaivers, waiversFor } from './waivers.ts'

const pathOf = (...steps) =>
  fc.array(fc.constantFrom(...steps), { minLength: 1, maxLength: 3 }).map((all) => all.join('/'))

test('a finding has just the rows whose glob matches its path', () => {
  const globs = fc.array(pathOf('a', 'ab', '.', '*', 'a*', '?', '[ab]', 'a[/]b', '['), { minLength: 1 })
  fc.assert(
    fc.property(globs, fc.oneof(pathOf('a', 'b', 'ab', '['), fc.constant('.')), (all, path) => {
      const w = all.map((glob) => `${glob}\t*\tWhy\t-\n`).join('')
      const rows = readWaivers(new Document('w', memorySnapshot({ w }), new Reader()))
      expect(new Set(waiversFor({ path, code: 'A' }, rows, '2026-01-01'))).toEqual(
        new Set(rows.filter((row) => row.matches(path))),
      )
    }),
    { seed: 20261221, numRuns: 500 },
  )
})
