import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './id.ts'
import { archivedItems, findings, items } from './examples.ts'

const { lint } = tester(check)
const DRAFT = '002 | spec | Boats | draft | - | -'
const OPEN = 'F001 | Cents | P1 | correctness | open | - | -'
const base = { ...items(DRAFT), ...findings(OPEN) }

test('reports a repeated id in each file, that of a malformed row too', async () => {
  expect(await lint({ ...items(DRAFT), ...archivedItems('2 | spec') })).toEqual([
    'docs/archive/work-pool-archive.md:3 workId "2" is also used in docs/work-pool.md; give each its own',
    'docs/work-pool.md:3 workId "002" is also used in docs/archive/work-pool-archive.md; give each its own',
  ])
})

test('a decision is unique within its package', async () => {
  const entry = '## D-1: Coins\n\nstatus: draft\n'
  const files = {
    'docs/inner-context/kiosk/decisions.md': entry,
    'docs/inner-context/fares/decisions.md': entry,
  }
  expect(await lint(files)).toEqual([])
  expect(await lint({ ...files, 'docs/archive/decision/kiosk-decisions-archive.md': entry })).toHaveLength(2)
})

test('reports a live id that is now in neither file', async () => {
  expect(await lint({ ...items(), 'docs/issues.md': null }, { base })).toEqual([
    expect.stringMatching(/^docs\/issues.md finding F001 is gone/),
    expect.stringMatching(/^docs\/work-pool.md item 002 is gone/),
  ])
})

test.each([
  ['a row that was archived', { ...items(), ...archivedItems('2 | spec | Boats | cancelled | - | -') }, base],
  ['a registry that is gone, which is one finding', { 'docs/work-pool.md': null }, base],
  ['a row that left the archive', archivedItems(), { ...items(), ...archivedItems(DRAFT) }],
])('passes %s', async (_, files, base) => {
  expect(await lint(files, { base })).toEqual([])
})
