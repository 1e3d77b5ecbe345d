import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './transition.ts'
import { archivedItems, findings, items } from './examples.ts'

const { lint } = tester(check)
const item = (status) => `1 | spec | Boats | ${status} | - | -`
const finding = (status) => findings(`F001 | Cents | P1 | correctness | ${status} | - | -`)

test('follows a row into the archive', async () => {
  expect(
    await lint({ ...items(), ...archivedItems(item('cancelled')) }, { base: items(item('done')) }),
  ).toEqual(['docs/archive/work-pool-archive.md:3 status of 1 moved from done to cancelled; done is final'])
})

test.each([
  ['planned', 'draft', 1],
  ['cancelled', 'planned', 1],
  ['human-review', 'planned', 1],
  ['draft', 'done', 0],
  ['drafted', 'done', 0],
  ['done', 'drafted', 0],
])('an item from %s to %s has %i findings', async (from, to, count) => {
  expect(await lint(items(item(to)), { base: items(item(from)) })).toHaveLength(count)
})

test.each([
  ['wont-fix', 'open', 1],
  ['done', 'open', 0],
])('a finding from %s to %s has %i', async (from, to, count) => {
  expect(await lint(finding(to), { base: finding(from) })).toHaveLength(count)
})
