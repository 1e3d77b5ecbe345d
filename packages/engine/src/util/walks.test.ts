import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cycles, shortestWay } from './walks.ts'

test('two items are in one group exactly when each reaches the other', () => {
  const items = [0, 1, 2, 3, 4, 5]
  fc.assert(
    fc.property(fc.array(fc.subarray(items, { maxLength: 2 }), { minLength: 6, maxLength: 6 }), (targets) => {
      const next = (item) => targets[item]
      const groups = cycles(items, next)
      for (const a of items) {
        for (const b of items) {
          const reachEachOther = Boolean(shortestWay(a, b, next) && shortestWay(b, a, next))
          expect(groups.some((group) => group.includes(a) && group.includes(b))).toBe(reachEachOther)
        }
      }
    }),
    { seed: 7 },
  )
})

test('a loop longer than the call stack is deep is found', () => {
  expect(cycles([0], (item) => [(item + 1) % 50_000])[0]).toHaveLength(50_000)
})

test('the way is a shortest one', () => {
  expect(shortestWay('a', 'a', (item) => ({ a: ['b', 'c'], b: ['c'], c: ['a'] })[item])).toEqual(['c', 'a'])
})
