import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { TASK, withKeys } from '../examples.ts'
import check from './value-shape.ts'

const { fix, lint } = tester(check)
const agency = { presets: ['agency'] }

test.each([
  ['summary: "  "', /summary is empty/],
  ['created:', /created is empty/],
  ['task_id: []', /task_id is empty/],
  ['status: [active]', /status is a list; it must be text/],
  ['task_owner: { name: crew }', /task_owner is a mapping/],
  ['task_blocked_by: { id: 1 }', /task_blocked_by is a mapping; it must be a list/],
])('%j', async (yaml, message) => {
  expect(await lint(withKeys(TASK, yaml), agency)).toEqual([expect.stringMatching(message)])
})

test.each([
  'task_owner:\ntask_uses_prompts: ~',
  'task_owner: []\ntask_blocked_by: 001',
  'task_affects_paths:\n  - a.py: new\n  - 12\n  -',
  'task_owner: { crew: { name: north } }\ntask_blocked_by: [[001]]',
  'review: { status: pending }',
])('passes %j, or leaves it to another check', async (yaml) => {
  expect(await lint(withKeys(TASK, yaml), agency)).toEqual([])
})

test('an empty core key of a folder readme is for frontmatter/readme-keys', async () => {
  expect(await lint(withKeys('tasks/001-paint/readme.md', 'summary:'), agency)).toEqual([])
})

test("reports at any depth in a user's own kind", async () => {
  const config = { kinds: { rfc: { files: '*.md', schema: { properties: { a: { type: 'string' } } } } } }
  expect(await lint(withKeys('a.md', 'a: { b: { c: d } }'), { config })).toEqual([
    'a.md:2 a is a mapping; it must be text',
  ])
})

test('fills in nothing', async () => {
  expect(await fix(withKeys(TASK, 'status:'), agency)).toEqual({})
})
