import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { nygardRecord } from '../examples.ts'
import check from './status-unknown.ts'

const { lint } = tester(check)
const log = (...statuses) =>
  Object.assign({}, ...statuses.map((status, number) => nygardRecord(number, status)))
const KNOWN = Array(4).fill('Accepted')

test('names a slip and a list of choices', async () => {
  expect(await lint(log(...KNOWN, 'Acepted', 'Draft / Accepted / Rejected', null))).toEqual([
    expect.stringContaining(':5 the status "Acepted" is not known; did you mean "accepted"?'),
    expect.stringContaining('is still a list of choices'),
  ])
})

test('a word that three records open with is a house term', async () => {
  expect(await lint(log(...KNOWN, 'Depreciated', 'Depreciated'))).toHaveLength(2)
  expect(await lint(log(...KNOWN, 'Depreciated', 'depreciated now', 'DEPRECIATED'))).toEqual([])
})

test.each(['Planned', 'Reviewed', 'Phase 2 shipped', 'Supersedes ADR-1', 'Approve'])(
  '%s is no slip',
  async (status) => {
    expect(await lint(log(...KNOWN, status))).toEqual([])
  },
)

test('a log in which only half are known is in another language', async () => {
  expect(await lint(log('Accepted', 'Acepted'))).toEqual([])
})
