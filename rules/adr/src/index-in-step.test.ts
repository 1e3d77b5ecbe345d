import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, nygardRecord, OFFSETS, UTC } from './examples.ts'
import check from './index-in-step.ts'

const { fix, lint } = tester(check)
const STANDALONE = { presets: ['adr'] }
const README = 'decisions/readme.md'
const HEAD = '---\ntype: index\n---\n'
const ledger = (index) => ({
  ...agencyRecord(UTC),
  ...agencyRecord(OFFSETS, { adr_status: 'Proposed' }),
  [README]: HEAD + index,
})

test('adds an entry after the last one, and corrects a status', async () => {
  const files = ledger('* [a](0001-use-utc.md)\n  * `adr_status: Proposed`\n\nEnd.\n')
  expect(await lint(files)).toEqual([
    `${README} 0002-use-offsets.md is not listed here; add an entry that links it`,
    `${README}:5 0001-use-utc.md is listed as "Proposed", but the record is Accepted; correct the entry`,
  ])
  expect((await fix(files))[README]).toBe(
    HEAD +
      '* [a](0001-use-utc.md)\n  * `adr_status: Accepted`\n' +
      '* [`0002-use-offsets.md`](./0002-use-offsets.md) — How times are stored. `adr_status: Proposed`.\n\nEnd.\n',
  )
})

test('starts a list where there is none', async () => {
  expect((await fix(ledger('# Index\n')))[README]).toMatch(/\n# Index\n\n- \[`0001.*\n\n?- \[`0002.*\n$/)
})

test.each([
  'See [a](0001-use-utc.md) and [b](./0002-use-offsets.md#top).',
  '- [a](0001-use-utc.md), then [b](0002-use-offsets.md): adr_status: Accepted',
  '- [c](https://example.com) [a](0001-use-utc.md) adr_status: Draft\n- [b](0002-use-offsets.md)',
  '- [a](0001-use-utc.md)\n  - [b](0002-use-offsets.md) adr_status: Proposed',
])('passes %j', async (index) => {
  expect(await lint(ledger(index))).toEqual([])
})

const LISTED = '- [1](0001-times.md)\n- [2](0002-times.html)\n'
const inLog = (index, ...statuses) =>
  lint(
    Object.assign(
      { 'docs/adr/TOC.md': index },
      ...statuses.map((status, nth) => nygardRecord(nth + 1, status)),
    ),
    STANDALONE,
  )

test('in a log, asks for accepted records, and for the statuses that are listed', async () => {
  expect(await inLog(LISTED, 'Draft', 'Draft', 'Accepted', 'Proposed')).toEqual([
    expect.stringContaining('0003-times.md is not listed'),
    expect.stringContaining('0004-times.md is not listed'),
  ])
  expect(await inLog(LISTED, 'Accepted', 'Accepted', 'Proposed', 'Rejected')).toEqual([])
})

test('in a log, number 0 is exempt, and a link in prose or to the site will do', async () => {
  const index = `${LISTED}\nAlso [3](0003-times.md) and <https://example.com/0004-times.md>.`
  const records = [0, 1, 2, 3].map((number) => nygardRecord(number))
  expect(await lint(Object.assign({ 'docs/adr/index.md': index }, ...records), STANDALONE)).toEqual([])
  expect(await inLog(index, ...Array(4).fill('Accepted'))).toEqual([])
})

test('a page that lists one record, or under half of them, is no index', async () => {
  expect(await inLog('- [1](0001-times.md)\n', 'Accepted', 'Accepted')).toEqual([])
  expect(await inLog(LISTED, ...Array(5).fill('Accepted'))).toEqual([])
})

test('compares the class of a Status cell', async () => {
  const index =
    '| Status | ADR |\n|-|-|\n| Approved | [1](0001-times.md) |\n| Replaced by [1](0001-times.md) | [2](0002-times.md) |\n| ? | [3](0003-times.md) |\n'
  expect(await inLog(index, 'Accepted', 'Accepted', 'Accepted')).toEqual([
    expect.stringContaining(':4 0002-times.md is listed as "Replaced by 1", but the record is accepted'),
  ])
})

test('a row that opens with another number gives no status to the record that it links', async () => {
  const index =
    '| No | Status | Record |\n|-|-|-|\n| 1 | Draft | [A](0001-times.md) |\n| ADR-9 | Superseded | Now in [2](0002-times.md) |\n'
  expect(await inLog(index, 'Accepted', 'Accepted')).toEqual([
    expect.stringContaining('0001-times.md is listed as'),
  ])
})

test('an index that leaves many records out is a selection', async () => {
  const index = [1, 2, 3, 4, 5].map((n) => `- [${n}](000${n}-times.md)\n`).join('')
  expect(await inLog(index, ...Array(9).fill('Accepted'))).toHaveLength(4)
  expect(await inLog(index, ...Array(10).fill('Accepted'))).toEqual([])
})

test.each([
  ['In progress', 'Accepted'],
  ['Superseded in places', 'Accepted\n\nPartly superseded by ADR-2'],
  ['Proposed, then accepted', 'Accepted'],
])('the cell %j does not contradict %j', async (cell, status) => {
  const index = `| ADR | Status |\n|-|-|\n| [1](0001-times.md) | ${cell} |\n| [2](0002-times.md) | Accepted |\n`
  expect(await inLog(index, status, 'Accepted')).toEqual([])
})

test('a row that opens with the number is an entry, whatever it links', async () => {
  const index = `${LISTED}\n| No | Where |\n|-|-|\n| ADR-3 | [Wiki](https://example.com) |\n`
  expect(await inLog(index, 'Accepted', 'Accepted', 'Accepted')).toEqual([])
})
