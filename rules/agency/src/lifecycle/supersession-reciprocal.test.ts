import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { task } from './examples.ts'
import check from './supersession-reciprocal.ts'

const { lint, fix } = tester(check)

test.each([
  ['task_superseded_by', 'task_supersedes'],
  ['task_supersedes', 'task_superseded_by'],
])('reports the task that does not answer %s, and fixes nothing', async (key, inverse) => {
  const files = { ...task('001-a', 'open', `${key}: [b]`), ...task('002-b', 'open') }
  expect(await lint(files)).toEqual([
    `tasks/002-b/task.md tasks/001-a names this task in ${key}; add "a" to ${inverse} here`,
  ])
  expect(await fix(files)).toEqual({})
})

test.each([
  ['an answer by another name', task('002-b', 'open', 'task_supersedes: [001-a]')],
  ['a shared number', { ...task('002-b', 'open'), ...task('002-c', 'open') }],
  ['a dangling edge', {}],
])('passes %s', async (_, files) => {
  expect(await lint({ ...task('001-a', 'updated', 'task_superseded_by: ["002"]'), ...files })).toEqual([])
})
