import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, UTC } from '../examples.ts'
import check from './status-order.ts'

const { lint } = tester(check)
const move = (from, to) =>
  lint(agencyRecord(UTC, { adr_status: to }), { base: agencyRecord(UTC, { adr_status: from }) })

test.each([
  ['Accepted', 'Proposed'],
  ['Superseded', 'Accepted'],
  ['Deprecated', 'Superseded'],
])('refuses %s to %s', async (from, to) => {
  expect(await move(from, to)).toEqual([expect.stringContaining(`from ${from} to ${to}`)])
})

test.each([
  ['Proposed', 'Superseded'],
  ['Accepted', 'Deprecated'],
  ['Accepted', 'proposed'],
  ['accepted', 'Proposed'],
])('passes %s to %s', async (from, to) => {
  expect(await move(from, to)).toEqual([])
})
