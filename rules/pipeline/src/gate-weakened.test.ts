import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { review, suite } from './examples.ts'
import check from './gate-weakened.ts'

const { lint } = tester(check)
const gates = (quality_gates) => suite({ quality_gates })
const REVIEWED = { ...gates({ min_unit_coverage: 90 }), ...review(1, 'REJECT') }

test('compares with the base, where an absent gate has its default', async () => {
  expect(
    await lint(gates({ max_p95_response_ms: 300, max_error_rate_percent: 0 }), { base: REVIEWED }),
  ).toEqual([
    expect.stringContaining('min_unit_coverage is eased from 90 to 80'),
    expect.stringContaining('max_p95_response_ms is eased from 200 to 300'),
  ])
})

test('passes a first review in the same change, and an unknown gate', async () => {
  expect(
    await lint({ ...gates({}), ...review(1, 'REJECT') }, { base: gates({ min_unit_coverage: 90 }) }),
  ).toEqual([])
  expect(await lint(gates({ min_unit_coverage: -1 }), { base: REVIEWED })).toEqual([])
})
