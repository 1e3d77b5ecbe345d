import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, UTC } from '../examples.ts'
import check from './required-keys.ts'

const { fix, lint } = tester(check)
const IMPLIED = { type: null, status: null, slug: null, created: null, updated: null }

test('names each missing key', async () => {
  expect(await lint(agencyRecord(UTC, { summary: null, adr_status: null }))).toEqual([
    expect.stringContaining('summary is missing'),
    expect.stringContaining('adr_status is missing'),
  ])
})

test('adds what the path and the date imply', async () => {
  const mended = await fix(agencyRecord(UTC, { ...IMPLIED, adr_status: 'Proposed' }))
  expect(mended[UTC]).toContain(
    'Proposed\ntype: adr\nstatus: draft\nslug: 0001-use-utc\ncreated: 2026-03-05\nupdated: 2026-03-05\n---',
  )
})

test('derives no slug from a bad name', async () => {
  expect(await fix(agencyRecord('decisions/0001-Times.md', { slug: null, adr_status: 'Proposed' }))).toEqual(
    {},
  )
})

test.each(['Accepted', 'Superseded', 'Deprecated'])('never fixes a record that is %s', async (adr_status) => {
  expect(await fix(agencyRecord(UTC, { ...IMPLIED, adr_status }))).toEqual({})
})
