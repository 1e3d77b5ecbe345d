import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './value-too-long.ts'
import { skill } from './examples.ts'

const { lint } = tester(check)

test.each([
  ['description', 1024],
  ['compatibility', 500],
])('counts the trimmed code points of %s', async (key, limit) => {
  const holding = (length) => skill([`${key}: >`, `  ${'🚢'.repeat(length)}`])
  expect(await lint(holding(limit))).toEqual([])
  expect(await lint(holding(limit + 1))).toEqual([
    expect.stringContaining(`:2 ${key} has ${limit + 1} characters, and the limit is ${limit};`),
  ])
})
