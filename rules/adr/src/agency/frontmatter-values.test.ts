import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, UTC } from '../examples.ts'
import check from './frontmatter-values.ts'

const { lint } = tester(check)

test.each([
  ['type', 'task'],
  ['status', 'completed'],
  ['slug', 'use-utc'],
  ['summary', 'x'.repeat(241)],
  ['summary', ''],
  ['created', '2026-02-30'],
  ['updated', 'today'],
  ['adr_id', 'ADR-1'],
  ['adr_status', 'accepted'],
  ['adr_supersedes', 'ADR-0002'],
  ['adr_superseded_by', '[2, 3]'],
  ['adr_tags', '[[a]]'],
  ['adr_owner', '[a]'],
])('reports a bad %s once', async (key, value) => {
  expect(await lint(agencyRecord(UTC, { [key]: value }))).toEqual([expect.stringMatching(`:\\d+ ${key}`)])
})

test('takes any scalar for text, no value for an empty list, and other keys', async () => {
  const keys = {
    summary: '🚢'.repeat(240),
    adr_owner: '7',
    adr_tags: '[1, true]',
    adr_supersedes: '',
    reach: '{}',
  }
  expect(await lint(agencyRecord(UTC, keys))).toEqual([])
})

test('reports a record without frontmatter', async () => {
  expect(await lint({ [UTC]: '# Times\n' })).toEqual([expect.stringContaining('frontmatter')])
})
