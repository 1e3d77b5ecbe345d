import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './bucket-mix.ts'
import { archivedItems, findings, items } from './examples.ts'

const { lint } = tester(check)
const FINDINGS = findings(
  ...['surgical', 'behaviour-change', 'inert'].map(
    (category, n) => `F00${n} | Cents | P1 | feature | open | - | ${category}`,
  ),
)

test('names the findings of both sorts', async () => {
  expect(
    await lint({ ...FINDINGS, ...items('1 | issue-bucket | Fees | draft | - | F000, F001, F002') }),
  ).toEqual([
    'docs/work-pool.md:3 item 1 mixes behaviour-change (F001) with surgical (F000) findings; split it into two buckets',
  ])
})

test.each([
  [
    'either with others',
    items('1 | issue-bucket | A | draft | - | F000, F002', '2 | issue-bucket | B | draft | - | F001, F002'),
  ],
  ['an archived bucket', archivedItems('1 | issue-bucket | Fees | done | - | F000, F001')],
  ['an item that is no bucket', items('1 | spec | Fees | draft | - | F000, F001')],
])('passes %s', async (_, files) => {
  expect(await lint({ ...FINDINGS, ...files })).toEqual([])
})
