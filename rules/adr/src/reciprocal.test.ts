import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, nygardRecord, OFFSETS, UTC } from './examples.ts'
import check from './reciprocal.ts'

const { findings, lint } = tester(check)
const STANDALONE = { presets: ['adr'] }

test('reports the side that lacks the entry, and offers no fix', async () => {
  expect(
    await findings({ ...agencyRecord(UTC), ...agencyRecord(OFFSETS, { adr_supersedes: '[ADR-0001]' }) }),
  ).toMatchObject([
    {
      path: UTC,
      level: 'ERROR',
      fixes: [],
      message: 'ADR-0002 has ADR-0001 in adr_supersedes; add ADR-0002 to adr_superseded_by here',
    },
  ])
  expect(
    await lint({ ...agencyRecord(UTC, { adr_superseded_by: 'ADR-0002' }), ...agencyRecord(OFFSETS) }),
  ).toEqual([expect.stringMatching(/^decisions\/0002.*add ADR-0001 to adr_supersedes/)])
})

test('does not ask for an id that is there already, and that two records share', async () => {
  const keys = { adr_supersedes: '[ADR-0001]' }
  const twins = { ...agencyRecord(OFFSETS, keys), ...agencyRecord('decisions/0002-zones.md', keys) }
  expect(await lint({ ...agencyRecord(UTC, { adr_superseded_by: '[ADR-0002]' }), ...twins })).toEqual([])
})

const inLog = (old, successor) =>
  findings({ ...nygardRecord(1, old), ...nygardRecord(2, successor) }, STANDALONE)

test('warns in a log on the old record, and names the new', async () => {
  expect(await inLog('Accepted', 'Accepted\n\nSupersedes ADR-1')).toMatchObject([
    {
      path: 'docs/adr/0001-times.md',
      level: 'WARN',
      message: expect.stringMatching(/^0002-times.md supersedes/),
    },
  ])
})

test.each([
  ['Deprecated, see [the next](0002-times.md)', 'Accepted\n\nSupersedes ADR-1'],
  ['Accepted\n\n## Links\n\nPartly superseded by ADR-2', 'Accepted\n\nSupersedes ADR-1'],
  ['Accepted', 'Rejected\n\nSupersedes ADR-1'],
  ['Accepted', 'Accepted\n\nSupersedes ADR-2'],
  ['Superseded by ADR-2', 'Accepted'],
  ['Superseded by [2](moved/0002-times.md)', 'Accepted\n\nSupersedes ADR-1'],
])('passes in a log %j beside %j', async (old, successor) => {
  expect(await inLog(old, successor)).toEqual([])
})

test('an old record that mentions its successor anywhere knows of it', async () => {
  const files = {
    'docs/adr/0001-times.md': '# A\n\n- Status: Accepted\n\n## Update\n\nThe new schema is in ADR-2.\n',
    ...nygardRecord(2, 'Accepted\n\nSupersedes ADR-1'),
  }
  expect(await lint(files, STANDALONE)).toEqual([])
})

test.each([
  ['local times', 1],
  ['rounding rule', 0],
])('brackets that do not give the title name a part: %s', async (gloss, count) => {
  const old = nygardRecord(1, 'Accepted', 'Store times in local zones')
  const files = { ...old, ...nygardRecord(2, `Accepted\n\nSupersedes ADR-1 (${gloss})`) }
  expect(await lint(files, STANDALONE)).toHaveLength(count)
})

test.each([
  [4, 4],
  [5, 0],
])('of %i old records that were never touched, %i are reported', async (pairs, count) => {
  const records = Array.from({ length: pairs }, (_, nth) => ({
    ...nygardRecord(nth + 1),
    ...nygardRecord(nth + 11, `Accepted\n\nSupersedes ADR-${nth + 1}`),
  }))
  expect(await lint(Object.assign({}, ...records), STANDALONE)).toHaveLength(count)
})
