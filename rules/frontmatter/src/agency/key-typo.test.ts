import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { TASK, withKeys } from '../examples.ts'
import check from './key-typo.ts'

const { lint } = tester(check)

test.each(['task_blokced_by', 'task_blocked_b', 'task_blocked_bye', 'task-blocked_by'])('%s', async (key) => {
  expect(await lint(withKeys(TASK, `${key}: []`))).toEqual([
    `${TASK}:2 "${key}" is no task key; did you mean "task_blocked_by"?`,
  ])
})

test('passes two slips, a key near one of another kind, and an inner key', async () => {
  expect(await lint(withKeys(TASK, 'task-blocked-by: []\nnames: crew\nreview:\n  stauts: open'))).toEqual([])
})

test("a key that the repository's ontology recommends is known, and can be misspelt", async () => {
  const ontology = {
    'maintenance/schemas/header-ontology.json':
      '{ "types": { "task": { "recommended_keys": ["types", "berth"] } } }',
  }
  expect(await lint({ ...ontology, ...withKeys(TASK, 'types: a\nbreth: 4') })).toEqual([
    expect.stringMatching(/"breth".*"berth"/),
  ])
})
