import { Reader } from '@agency-lint/engine'
import { repositoryOf } from '@agency-lint/testing'
import { describe, expect, test } from 'vitest'
import { agencyRecord, OFFSETS, UTC } from '../examples.ts'
import { synthesisOf } from './synthesis.ts'

const synthesize = async (files, parser?) =>
  synthesisOf(await repositoryOf(files, { presets: ['agency'] }, new Reader(parser)))

describe.each(['satteri', 'remark'])('with %s', (parser) => {
  test.each([
    ['**D.1 Label.** It MUST go. So be it', ['It MUST go.']],
    [
      'It MUST be `a. b`, e.g. v1.2 vs. v2! It MAY (not.) End',
      ['It MUST be `a. b`, e.g. v1.2 vs. v2!', 'It MAY (not.)'],
    ],
    ['_One. It MUST go._ Two', ['_One. It MUST go._']],
    [
      'It MUST obey [a. *b*](c.md) and ![d](e.png) at <https://f.org>',
      ['It MUST obey a. *b* and d at https://f.org.'],
    ],
    ['It MUST use www.example.com/a_b\nnow', ['It MUST use www.example.com/a_b now.']],
    ['> - [x] It MUST\n>   be \\*so\\*\\\n>   **here**:', ['It MUST be \\*so\\* **here**:']],
    ['- [ ] **It** MUST go\n- It MAY stay', ['**It** MUST go.', 'It MAY stay.']],
    ['| A |\n|-|\n| It MUST \\| go |', ['It MUST \\| go.']],
    ['It MUST <!-- MAY. --> be <id>', ['It MUST be <id>.']],
    ['### MUST\n\n`MUST` must MUSTER MUST_X\n\n    MUST\n\n<p>MUST</p>', []],
  ])('%j', async (text, rules) => {
    expect((await synthesize(agencyRecord(UTC, {}, { 'Decision Outcome': text }), parser)).rules).toEqual(
      rules,
    )
  })
})

test.each([
  ['It __MUST__\nNOT go, but MAY stay', 'MUST NOT'],
  ['It is NOT RECOMMENDED', 'NOT RECOMMENDED'],
  ['It SHALL NOTIFY', 'SHALL'],
])('files %j under %s', async (text, keyword) => {
  expect((await synthesize(agencyRecord(UTC, {}, { 'Decision Outcome': text }))).body).toMatch(
    new RegExp(`^### ${keyword}\n`),
  )
})

test('groups by first use, merges repeats, and leaves out what is not in force', async () => {
  const { body, tokens, live } = await synthesize({
    ...agencyRecord(
      UTC,
      { adr_superseded_by: '[ADR-0003]' },
      { 'Decision Outcome': 'A MAY go.', Consequences: 'B MUST go.' },
    ),
    ...agencyRecord(
      OFFSETS,
      {},
      { 'Decision Drivers': 'D MUST go.', 'Decision Outcome': 'C MAY go. b MUST GO.' },
    ),
    ...agencyRecord('decisions/0003-a.md', { adr_status: 'Proposed' }),
    ...agencyRecord('decisions/0004-b.md', { adr_superseded_by: '[ADR-0002]' }),
  })
  expect(body).toBe(
    '### MAY\n- A MAY go. [ADR-0001]\n- C MAY go. [ADR-0002]\n\n### MUST\n- B MUST go. [ADR-0001, ADR-0002]\n\n**Contributing ADRs:** ADR-0001, ADR-0002.\n',
  )
  expect([tokens, live]).toEqual([24, ['ADR-0001', 'ADR-0002']])
})
