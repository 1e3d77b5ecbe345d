import { repositoryOf } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { FACTS } from './facts.ts'

const factsOf = async (head) =>
  (await repositoryOf({ 'a.md': `# A\n\n${head}\n` })).document('a.md').read(FACTS)

test.each([
  ['Supersedes the earlier ADR-1', 'full'],
  ['Supersedes all of [1](1-a.md), which was slow', 'full'],
  ['Supersedes ADR-1 Paper tickets and ADR-2 in full', 'full full'],
  ['Superseded by the approach in ADR-9', 'full'],
  ['Supersedes the rule in [3](3-c.md)', 'partial'],
  ['Supersedes the fares of ADR-1 and ADR-2', 'partial partial'],
  ["Supersedes ADR-1 and ADR-2's fares", 'full partial'],
  ['Supersedes ADR-1 decisions 3 and 4', 'partial'],
  ['Supersedes ADR-1 D2', 'partial'],
  ['Supersedes ADR-1 "flat fares"', 'partial'],
  ['Supersedes ADR-1. The rest of it stands.', 'partial'],
  ['Supersedes ADR-1 Addendum 2', 'partial'],
  ['Supersedes ADR-1의 요금 규칙', 'partial'],
  ['Supersedes ADR-1 (parcialmente)', 'partial'],
  ['Supersedes ADR-1 (option 2)', 'partial'],
  ['Superseded by ADR-8 and ADR-9 for night boats', 'partial partial'],
  ['Supersedes in spirit: [1](gone.md)', 'outside'],
  ['Supersedes (never merged): ADR-1', 'outside'],
  ['Supersedes Harbour ADR-1', 'outside'],
  ['Superseded by ADR-4 of the billing repository', 'outside'],
])('%s is %s', async (line, reading) => {
  const { declarations } = await factsOf(line)
  const read = ({ reference: { type }, isPartial }) =>
    type === 'outside' ? type : isPartial ? 'partial' : 'full'
  expect(declarations.map(read).join(' ')).toBe(reading)
})

test.each([
  ['Implemented. Superseded by ADR-9', 'superseded'],
  ['Accepted; partly superseded by ADR-9', 'accepted'],
  ['Deprecated by ADR-9', 'deprecated'],
  ['Revoked in May', 'deprecated'],
])('the status %s is %s', async (status, expected) => {
  expect((await factsOf(`Status: ${status}`)).status.class).toBe(expected)
})

test.each([
  '## 状態\n\n廃止',
  'Status\n\nAccepted',
  '**Status** (as of May): fine',
  '> ACTIVE, since May',
  '## Current status',
])('%j may be a status', async (head) => {
  expect((await factsOf(head)).hasUnreadStatus).toBe(true)
})
