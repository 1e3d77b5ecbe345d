import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './main-spec-shape.ts'
import { DELTA, MAIN, section } from './examples.ts'

const { lint } = tester(check)

test.each([
  [
    section('Purpose', 'A') + section('Renamed requirements'),
    ':4 the heading "Renamed requirements" belongs in a change',
  ],
  [section('Requirements', 'A', 'A') + section('Notes', 'B'), ':8 the requirement "B" stands under "Notes"'],
  ['### Requirement: A\n', ':1 the requirement "A" stands in no section'],
  [section('Requirements', 'A', 'B', 'A'), ':7 the requirement "A" stands twice'],
])('reports the first flaw of %j', async (text, message) => {
  expect(await lint({ [MAIN]: text })).toEqual([expect.stringContaining(message)])
})

test('passes other cases of a name, fences and deltas', async () => {
  const text = `${section('REQUIREMENTS', 'A', 'a')}\n~~~\n${section('ADDED Requirements', 'A')}~~~\n`
  expect(await lint({ [MAIN]: text, [DELTA]: section('ADDED Requirements', 'A') })).toEqual([])
})
