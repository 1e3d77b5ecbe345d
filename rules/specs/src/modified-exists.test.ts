import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './modified-exists.ts'
import { DELTA, MAIN, section } from './examples.ts'

const { lint } = tester(check)
const MODIFIES = {
  [MAIN]: section('Requirements', 'Child fares'),
  [DELTA]: section('Modified requirements', 'Dog `fares`'),
}
const OTHER = 'openspec/changes/more/specs/fares/spec.md'
const ADDS = section('ADDED Requirements', 'Dog `fares`')

test('names the requirement, and the main spec', async () => {
  expect(await lint(MODIFIES)).toEqual([
    `${DELTA}:3 the change modifies "Dog \`fares\`", but ${MAIN} has no such requirement; correct the name, or list it under ADDED Requirements`,
  ])
  expect(await lint({ ...MODIFIES, [MAIN]: null })).toEqual([expect.stringContaining(`there is no ${MAIN}`)])
})

test.each([
  { [MAIN]: section('Requirements', 'dog `fares`') },
  { [MAIN]: section('Requirements', 'Dog fares') },
  { [DELTA]: MODIFIES[DELTA] + ADDS },
  { 'openspec/changes/more/specs/fares/pets/spec.md': ADDS },
  { 'openspec/changes/archive/specs/fares/spec.md': ADDS },
  { 'kiosk/openspec/changes/more/specs/fares/spec.md': ADDS },
])('still reports with %j', async (files) => {
  expect(await lint({ ...MODIFIES, ...files })).toHaveLength(1)
})

test.each([
  { [MAIN]: section('Requirements', 'Dog `fares`  ') },
  { [MAIN]: 'Binary \0' },
  { [OTHER]: ADDS },
  { [OTHER]: '- FROM: `### Requirement: Child fares`\n- TO: `### Requirement: Dog `fares``\n' },
  { [DELTA]: section('REMOVED Requirements', 'Dog fares') },
])('passes with %j', async (files) => {
  expect(await lint({ ...MODIFIES, ...files })).toEqual([])
})
