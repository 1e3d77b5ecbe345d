import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, nygardRecord, OFFSETS, UTC } from './examples.ts'
import check from './no-cycle.ts'

const { findings, lint } = tester(check)
const STANDALONE = { presets: ['adr'] }

test('reports a loop once, on its lowest id', async () => {
  const files = {
    ...agencyRecord(UTC, { adr_supersedes: '[ADR-0002]' }),
    ...agencyRecord(OFFSETS, { adr_supersedes: '[ADR-0001]' }),
  }
  expect(await lint(files)).toEqual([
    expect.stringMatching(/^decisions\/0001.*ADR-0001 supersedes ADR-0002 supersedes ADR-0001;/),
  ])
})

test('a record that names itself is a loop', async () => {
  expect(await lint(agencyRecord(UTC, { adr_supersedes: '[ADR-0001]' }))).toHaveLength(1)
  expect(await lint(nygardRecord(1, 'Superseded by ADR-1'), STANDALONE)).toHaveLength(1)
})

test('in a log either side declares, and a partial pair is no part of a loop', async () => {
  const log = (how) => ({ ...nygardRecord(1, 'Superseded by ADR-2'), ...nygardRecord(2, `${how} by ADR-1`) })
  expect(await findings(log('Superseded'), STANDALONE)).toMatchObject([
    { path: 'docs/adr/0001-times.md', level: 'ERROR' },
  ])
  expect(await lint(log('Partly superseded'), STANDALONE)).toEqual([])
})
