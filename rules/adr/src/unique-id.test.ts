import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { agencyRecord, nygardRecord, OFFSETS, UTC } from './examples.ts'
import check from './unique-id.ts'

const { findings, lint } = tester(check)
const STANDALONE = { presets: ['adr'] }
const log = (...names) => Object.fromEntries(names.map((name) => [`docs/adr/${name}`, '# A\n']))

test('names the id and all paths on each record', async () => {
  expect(await lint({ ...agencyRecord(UTC), ...agencyRecord(OFFSETS, { adr_id: 'ADR-0001' }) })).toEqual([
    expect.stringContaining(`ADR-0001 is the id of ${UTC} and ${OFFSETS};`),
    expect.stringContaining(`ADR-0001 is the id of ${OFFSETS} and ${UTC};`),
  ])
})

test('in a log the number is that of the name, however it is padded', async () => {
  expect(await findings(log('0002-a.md', 'adr2_b.mdx'), STANDALONE)).toMatchObject([
    { level: 'ERROR' },
    { level: 'ERROR' },
  ])
})

test('other folders and series, drafts and dates do not clash', async () => {
  const files = log(
    '1-a.md',
    'x/1-a.md',
    'DDR-1-a.md',
    '1a-a.md',
    '0-a.md',
    '0-b.md',
    '20260102-a.md',
    '20260102-b.md',
  )
  expect(await lint(files, STANDALONE)).toEqual([])
})

test('judges both layouts in one repository, each once', async () => {
  const files = { ...agencyRecord(UTC), ...agencyRecord('decisions/0001-b.md'), ...log('1-a.md', '1-b.md') }
  expect(await lint(files, { presets: ['agency', 'adr'] })).toHaveLength(4)
})

test.each([
  [4, 4, 8],
  [5, 5, 0],
  [5, 40, 10],
  [10, 90, 0],
])('%i repeated numbers among %i make %i errors', async (repeated, all, count) => {
  const names = (length, slug) => Array.from({ length }, (_, nth) => `${nth + 1}-${slug}.md`)
  expect(await lint(log(...names(all, 'a'), ...names(repeated, 'b')), STANDALONE)).toHaveLength(count)
})

test('a copy, a page without the status and one that links the record are no rivals', async () => {
  const files = {
    ...nygardRecord(1),
    ...log('0001-sketches.md', '2-a.md', '002-a.md', '3-a.md'),
    'docs/adr/3-b.md': 'See [3](3-a.md).',
  }
  expect(await lint(files, STANDALONE)).toEqual([])
})

test.each([
  ['## Decision', 2],
  ['## Done so far', 0],
])('outside a folder for records, two pages with %j make %i errors', async (text, count) => {
  expect(await lint({ 'notes/adr-1-a.md': text, 'notes/adr-1-b.md': text }, STANDALONE)).toHaveLength(count)
})
