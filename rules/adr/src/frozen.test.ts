import { edited, tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, UTC } from './examples.ts'
import check from './frozen.ts'

const { findings, lint } = tester(check)
const STANDALONE = { presets: ['adr'] }

test.each([
  ['its body', agencyRecord(UTC, {}, { Consequences: 'None.' }), 'the body was changed'],
  ['a key', agencyRecord(UTC, { adr_owner: 'crew' }), 'adr_owner was changed'],
  ['its existence', { [UTC]: null }, 'deleted'],
  ['its name', { [UTC]: null, ...agencyRecord('decisions/0001-utc.md') }, 'renamed'],
])('an Accepted record keeps %s', async (_, files, message) => {
  expect(await findings(files, { base: agencyRecord(UTC) })).toMatchObject([
    { path: UTC, level: 'ERROR', message: expect.stringContaining(message) },
  ])
})

test('its status, date and edges may change', async () => {
  const keys = {
    adr_status: 'Superseded',
    status: 'archived',
    updated: '2026-03-05',
    adr_superseded_by: '[ADR-0002]',
    adr_supersedes: '[]',
  }
  expect(await lint(agencyRecord(UTC, keys), { base: agencyRecord(UTC) })).toEqual([])
})

test('a Proposed record may change in the change that accepts it', async () => {
  const base = agencyRecord(UTC, { adr_status: 'Proposed' }, { Consequences: 'None.' })
  expect(await lint(agencyRecord(UTC), { base })).toEqual([])
})

const PATH = 'docs/adr/0001-times.md'
const RECORD =
  '# Times\n\nStatus: accepted\n\n## Context\n\nClocks differ.\n\n## Decision Outcome\n\nWe use [UTC](a.md) everywhere.\n\n' +
  '- On boats too.\n\n### How\n\n| Key | Form |\n|-|-|\n| at | ISO |\n\n```\nTZ=0\n```\n'
const change = (from, to, base = RECORD) =>
  findings({ [PATH]: edited(base, from, to) }, { ...STANDALONE, base: { [PATH]: base } })

test.each([
  ['We use', 'We avoid'],
  ['- On boats too.', ''],
  ['ISO', 'Unix'],
  ['TZ=0', 'TZ=1'],
])('in a log, warns when %j of the decision is gone', async (from, to) => {
  expect(await change(from, to)).toMatchObject([
    { level: 'WARN', message: expect.stringContaining('no longer says') },
  ])
})

test.each([
  ['[UTC](a.md) every', '**[UTC](b.md)**\nevery'],
  ['everywhere.', 'everywhere. Amended: and always.'],
  ['Clocks differ', 'Ports differ'],
  ['### How', '### Means'],
  ['accepted', 'deprecated'],
])('in a log, %j may become %j', async (from, to) => {
  expect(await change(from, to)).toEqual([])
})

test('in a log, a proposal may be rewritten and a decision deleted', async () => {
  expect(await change('We use', 'We avoid', edited(RECORD, 'accepted', 'draft'))).toEqual([])
  expect(await lint({ [PATH]: null }, { ...STANDALONE, base: { [PATH]: RECORD } })).toEqual([])
})
