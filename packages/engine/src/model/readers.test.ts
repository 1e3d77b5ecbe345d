import { expect, test } from 'vitest'
import { readData } from '../data/read.ts'
import { toPlain } from '../data/value.ts'
import { itemsAt } from './readers.ts'

test.each([
  ['[1, 2]', [], [1, 2]],
  ['a: [{ b: [1] }, { b: [2] }, {}]', ['a', '*', 'b'], [1, 2]],
  ['{ x: [1], y: [2] }', ['*'], [1, 2]],
  ['b: [1]', ['a'], []],
  ['a:', ['a'], []],
  ['a: 1', ['a'], ['this must be a list']],
  ['[1]', ['a'], ['this must be a mapping']],
  ['a: [', ['a'], [expect.stringContaining('not valid YAML')]],
])('reads %j at %j', (text, keys, expected) => {
  const found = itemsAt(...keys)({ data: readData(text, 'yaml') })
  expect(found.map(({ value, problem }) => problem?.message ?? toPlain(value))).toEqual(expected)
})
