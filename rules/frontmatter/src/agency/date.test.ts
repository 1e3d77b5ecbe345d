import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { SKILL, TASK, withKeys } from '../examples.ts'
import check from './date.ts'

const { lint } = tester(check)

test.each(['2026-02-29', '2026-3-2', '20260302', '2026-03-02T08:00:00Z', 'today'])('%s', async (day) => {
  expect(await lint(withKeys(SKILL, `updated: ${day}`))).toEqual([
    `${SKILL}:2 updated is "${day}"; it must be a real day written YYYY-MM-DD`,
  ])
})

test.each(['2024-02-29', '"2026-03-02"', '', 'REPLACE'])('passes %j', async (day) => {
  expect(await lint(withKeys(TASK, `created: ${day}`))).toEqual([])
})
