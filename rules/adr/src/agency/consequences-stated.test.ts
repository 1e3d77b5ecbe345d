import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, UTC } from '../examples.ts'
import check from './consequences-stated.ts'

const { lint } = tester(check)

test('judges the Consequences alone', async () => {
  expect(await lint(agencyRecord(UTC, {}, { Consequences: '' }))).toEqual([
    expect.stringContaining('Consequences is empty'),
  ])
  expect(await lint(agencyRecord(UTC, {}, { 'Decision Outcome': '' }))).toEqual([])
})
