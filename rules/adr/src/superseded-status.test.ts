import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, nygardRecord, OFFSETS, UTC } from './examples.ts'
import check from './superseded-status.ts'

const { findings, lint } = tester(check)
const STANDALONE = { presets: ['adr'] }

test.each([
  ['Accepted', 1],
  ['Superseded', 1],
  ['Proposed', 0],
  ['Deprecated', 0],
])('an Accepted record under a successor that is %s, declared on either side', async (adr_status, count) => {
  const successor = { adr_status, adr_superseded_by: '[ADR-0009]' }
  const byNew = {
    ...agencyRecord(UTC),
    ...agencyRecord(OFFSETS, { ...successor, adr_supersedes: '[ADR-0001]' }),
  }
  const byOld = {
    ...agencyRecord(UTC, { adr_superseded_by: '[ADR-0002]' }),
    ...agencyRecord(OFFSETS, successor),
  }
  for (const files of [byNew, byOld])
    expect(await lint(files)).toEqual(
      Array(count).fill(expect.stringContaining('but ADR-0002 supersedes it')),
    )
})

test('a Superseded record names a successor, if only a malformed one', async () => {
  expect(await lint(agencyRecord(UTC, { adr_status: 'Superseded' }))).toEqual([
    expect.stringContaining('by what'),
  ])
  expect(await lint(agencyRecord(UTC, { adr_status: 'Superseded', adr_superseded_by: '[two]' }))).toEqual([])
})

const inLog = (old, successor = 'Accepted') =>
  findings({ ...nygardRecord(1, old), ...nygardRecord(2, successor) }, STANDALONE)

test.each([
  ['Superseded', 'Accepted'],
  ['Superseded by #12 on 2026-01-02', 'Accepted'],
  ['Superseded', 'Proposed\n\nSupersedes ADR-1'],
  ['Superseded', 'Accepted\n\nSupersedes ADR-1 in part'],
  ['Accepted\n\n## Links\n\n- Superseded by ADR-2', 'Accepted'],
  ['Draft\n\n## Links\n\n- Superseded by ADR-2', 'Accepted'],
])('warns in a log on %j beside %j', async (old, successor) => {
  expect(await inLog(old, successor)).toMatchObject([{ path: 'docs/adr/0001-times.md', level: 'WARN' }])
})

test.each([
  ['Superseded by the plan for night boats', 'Accepted'],
  ['Superseded\n\nThe kiosks are gone.', 'Accepted'],
  ['Superseded\n\n## Notes\n\nSee ADR-2.', 'Accepted'],
  ['Superseded\n\n## Notes\n\nSuperseded in May by\nthe wiki.', 'Accepted'],
  ['Superseded, see <https://example.com>', 'Accepted'],
  ['Superseded\n\n## Links\n\nSuperseded by ADR-9', 'Accepted'],
  ['Superseded', 'Accepted\n\nSupersedes ADR-1'],
  ['Accepted', 'Accepted\n\nSupersedes ADR-1'],
  ['Accepted in part\n\n## Links\n\n- Superseded by ADR-2', 'Accepted'],
  ['Accepted\n\n## Links\n\n- Superseded by ADR-2', 'Proposed'],
  ['Deprecated\n\n## Links\n\n- Superseded by ADR-2', 'Accepted'],
])('passes in a log %j beside %j', async (old, successor) => {
  expect(await inLog(old, successor)).toEqual([])
})
