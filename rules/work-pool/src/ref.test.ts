import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './ref.ts'
import {
  archivedFindings,
  archivedItems,
  findings,
  items,
  manifest,
  map,
  plan,
  PLAN_NAME,
  WORKSPACES,
} from './examples.ts'

const { lint } = tester(check)
const LOST = 'F001 | Cents | P1 | correctness | done | 9 | -'

test('reports each name that leads nowhere', async () => {
  const files = {
    ...items('2 | issue-bucket | Boats | draft | kiosk | -'),
    ...archivedItems('3 | issue-bucket | Buoys | done | - | F009'),
    ...findings(LOST),
    ...plan('draft'),
  }
  expect((await lint(files)).map((line) => line.split(',')[0])).toEqual([
    'docs/archive/work-pool-archive.md:3 findings names "F009"',
    'docs/issues.md:3 bucket-ref names "9"',
    `docs/plan/${PLAN_NAME}:3 workId names "1"`,
    'docs/work-pool.md:3 packages names "kiosk"',
  ])
})

test.each([
  [
    'packages of a manifest or the map, with any scope',
    {
      ...WORKSPACES,
      ...manifest('kiosk'),
      ...map('@quay/fares | L0 | -'),
      ...items('1 | spec | Boats | draft | [@quay/kiosk, fares] | -'),
    },
  ],
  ['a package that is yet to be made', items('1 | package | Tides | draft | tides | -')],
  [
    'what archived rows name',
    { ...items(), ...archivedItems('1 | spec | Boats | done | gone | -'), ...archivedFindings(LOST) },
  ],
  ['the id of a malformed row', { ...items('001 | spec'), ...plan('draft') }],
  ['any item while there is no registry', { ...plan('draft'), ...findings(LOST) }],
  [
    'any package while the workspaces are unreadable',
    { 'package.json': '{', ...items('1 | spec | Boats | draft | kiosk | -') },
  ],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
