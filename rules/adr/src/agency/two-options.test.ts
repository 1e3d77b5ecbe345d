import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, UTC } from '../examples.ts'
import check from './two-options.ts'

const { lint } = tester(check)
const options = (text) => lint(agencyRecord(UTC, {}, { 'Considered Options': text }))

test.each([
  ['sub-items and code', '- a\n  - b\n\n```\n- c\n```', '1 option'],
  ['one heading with one item', '### a\n\n- b\n\n#### c', '1 option'],
  ['prose', 'This or that.', '0 options'],
])('does not count %s', async (_, text, count) => {
  expect(await options(text)).toEqual([expect.stringContaining(`:20 Considered Options has ${count};`)])
})

test.each([['+ a\n+ b'], ['1. a\n\nOr:\n\n- b'], ['### a\n\n### b'], [null]])('passes %j', async (text) => {
  expect(await options(text)).toEqual([])
})
