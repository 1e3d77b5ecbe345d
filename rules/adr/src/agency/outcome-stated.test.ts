import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, UTC } from '../examples.ts'
import check from './outcome-stated.ts'

const { lint } = tester(check)
const outcome = (text) => lint(agencyRecord(UTC, {}, { 'Decision Outcome': text }))

test.each([[''], ['<!-- later -->\n\n### Chosen']])('finds %j empty', async (text) => {
  expect(await outcome(text)).toEqual([expect.stringContaining(':25 the section Decision Outcome is empty')])
})

test.each([['### Chosen\n\nThe second.'], ['```\ncode\n```'], [null]])('passes %j', async (text) => {
  expect(await outcome(text)).toEqual([])
})
