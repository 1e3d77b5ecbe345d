import { Scratch, tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, nygardRecord, OFFSETS, UTC } from './examples.ts'
import check from './target-exists.ts'

const { lint } = tester(check)
const STANDALONE = { presets: ['adr'] }

test('reports each id once', async () => {
  const keys = { adr_supersedes: '[ADR-0007, ADR-0007]', adr_superseded_by: 'ADR-0008' }
  expect(await lint(agencyRecord(UTC, keys))).toEqual([
    expect.stringContaining('the predecessor "ADR-0007" does not exist'),
    expect.stringContaining('the successor "ADR-0008" does not exist'),
  ])
})

test('is silent while the record that is meant may be an unreadable one', async () => {
  expect(
    await lint({ ...agencyRecord(UTC, { adr_supersedes: '[ADR-0002]' }), [OFFSETS]: '# Offsets\n' }),
  ).toEqual([])
})

const inLog = (status) =>
  lint({ ...nygardRecord(1, status), ...nygardRecord(2), 'docs/guide.md': '' }, STANDALONE)

test.each([
  ['Superseded by ADR #9', 'ADR #9'],
  ['Partly superseded by 2, 9', '9'],
  ['Superseded by [ADR 2](0009-gone.md)', '0009-gone.md'],
])('in a log names the reference of %j as written', async (status, written) => {
  expect(await inLog(status)).toEqual([
    expect.stringContaining(`:5 the successor "${written}" does not exist`),
  ])
})

test.each([
  'Superseded by [ADR 9](0002-times.md)',
  'Superseded by [the guide](../guide.md) and [the wiki](https://example.com/9)',
  'Superseded by [ADR 9](/adr/9) and [below](#update)',
  'Superseded by [ADR 2](drafts/0002-times.md)',
  'Superseded by PLATFORM-ADR-9',
  'Superseded by #9 in CIDR 9',
])('passes %j', async (status) => {
  expect(await inLog(status)).toEqual([])
})

test('a predecessor may be older than all that the log has kept', async () => {
  const files = { ...nygardRecord(5, 'Supersedes ADR-2, ADR-6'), ...nygardRecord(7) }
  expect(await lint(files, STANDALONE)).toEqual([expect.stringContaining('"ADR-6" does not exist')])
})

test.each([
  ['- ADR-9 was removed.', 0],
  ['- [ADR-9](0009-gone.md)', 1],
])('the index %j leaves %i errors', async (index, count) => {
  const files = { ...nygardRecord(1, 'Superseded by ADR-9'), 'docs/adr/README.md': index }
  expect(await lint(files, STANDALONE)).toHaveLength(count)
})

test('a predecessor is missed when it is deleted, and not ever after', async () => {
  const repo = new Scratch({ ...nygardRecord(1), ...nygardRecord(2), ...nygardRecord(3, 'Supersedes ADR-2') })
  repo.git('rm', '-q', 'docs/adr/0002-times.md')
  expect((await repo.run()).lines).toEqual([expect.stringContaining('ERROR:ADR.A.5.7')])
  repo.git('commit', '-qm', 'Delete a record')
  expect((await repo.run()).lines).toEqual([])
})
