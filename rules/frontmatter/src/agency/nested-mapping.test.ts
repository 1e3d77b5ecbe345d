import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { SKILL, TASK, withKeys } from '../examples.ts'
import check from './nested-mapping.ts'

const { lint } = tester(check)

test('names the key and a flat one in its place', async () => {
  expect(await lint(withKeys(TASK, 'metadata:\n    version: 1'))).toEqual([
    `${TASK}:2 metadata holds a mapping; write flat keys such as metadata_version instead`,
  ])
})

test.each([
  ["a skill's metadata", SKILL, 'metadata: { version: 1 }'],
  ['a key of the kind', TASK, 'task_owner: { name: crew }'],
  ['what is too deep', TASK, 'review: { crew: { name: north } }'],
  ['a list', TASK, 'tags: [a]'],
  ['a decision record', 'decisions/0001-utc.md', 'review: { status: pending }'],
])('passes %s', async (_, path, yaml) => {
  expect(await lint(withKeys(path, yaml))).toEqual([])
})
