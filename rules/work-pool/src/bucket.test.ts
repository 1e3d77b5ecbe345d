import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './bucket.ts'
import { archivedFindings, archivedItems, findings, items } from './examples.ts'

const { lint } = tester(check)
const finding = (ref, status = 'in-bucket', id = 'F001') =>
  `${id} | Cents | P1 | feature | ${status} | ${ref} | -`

test('reports each side', async () => {
  const files = {
    ...items('1 | spec | Boats | draft | - | F009', '2 | issue-bucket | Fees | deferred | - | []'),
    ...findings(finding('tbd'), finding('002', 'in-bucket', 'F002')),
  }
  expect((await lint(files)).map((line) => line.split(';')[0])).toEqual([
    'docs/issues.md:3 finding F001 is in-bucket, but has no bucket-ref',
    'docs/issues.md:4 finding F002 names item 2 as its bucket, which does not list it',
    'docs/work-pool.md:3 item 1 lists F009, but is no bucket',
    'docs/work-pool.md:4 item 2 is an active bucket, but lists no findings',
  ])
})

test.each([
  [
    'an empty draft bucket, and an open finding',
    { ...items('1 | issue-bucket | Fees | draft | - | -'), ...findings(finding('1', 'open')) },
  ],
  [
    'archived records',
    { ...archivedItems('1 | spec | Boats | done | - | F001'), ...archivedFindings(finding('-')) },
  ],
  ['an unknown type', items('1 | bucket | Fees | draft | - | F001')],
  ['an unknown bucket', { ...items(), ...findings(finding('1')) }],
  ['a malformed bucket', { ...items('1 | issue-bucket'), ...findings(finding('1')) }],
  [
    'an invalid id',
    { ...items('1 | issue-bucket | Fees | draft | - | F1'), ...findings(finding('1', 'in-bucket', 'F1')) },
  ],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
