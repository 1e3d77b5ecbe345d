import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './time.ts'
import { ledger, LEDGER } from './examples.ts'

const { lint } = tester(check)
const at = (time, more) => ledger({ reviewedAt: `2026-${time}Z`, ...more })

test('tomorrow is allowed, for the time zones ahead', async () => {
  expect(await lint(at('03-06T23:59:59'))).toEqual([])
  expect(await lint(at('03-07T00:00:00'))).toEqual([
    expect.stringContaining(
      `${LEDGER}:1 the review of "fares.ts" is dated 2026-03-07T00:00:00Z, in the future`,
    ),
  ])
})

test.each([
  ['03-01T08:00:01', '03-01T08:00:00'],
  ['03-01T08:00:00.5', '03-01T08:00:00'],
])('reports a step back from %s to %s', async (from, to) => {
  expect(await lint(at(to), { base: at(from) })).toEqual([expect.stringContaining('moved back')])
})

test.each([
  ['the same time, spelt otherwise', at('03-01T08:00:00.50'), at('03-01T08:00:00.5')],
  ['the repair of a future date', at('12-01T08:00:00'), at('03-01T08:00:00')],
  ['another category', at('03-01T08:00:00'), at('02-01T08:00:00', { category: 'config-docs' })],
  ['an invalid time', at('03-01T08:00:00'), at('00-01T08:00:00')],
])('passes %s', async (_, base, files) => {
  expect(await lint(files, { base })).toEqual([])
})
