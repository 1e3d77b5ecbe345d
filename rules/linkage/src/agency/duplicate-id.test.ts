import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { task } from '../examples.ts'
import check from './duplicate-id.ts'

const { lint } = tester(check)
const twin = (name, status, ...lines) =>
  task(`002-${name}`, 'task_id: "002"', `task_status: ${status}`, ...lines)
const old = twin('a', 'updated', 'task_superseded_by: ["002"]')
const next = twin('b', 'open', 'task_supersedes: [a]')

test('reports each, and names the others that hold the id', async () => {
  const found = await lint({ ...twin('a', 'open'), ...twin('b', 'done'), ...twin('c', 'abandoned') })
  expect(found).toEqual([
    expect.stringContaining('tasks/002-a/task.md:2 task_id "002" is also that of tasks/002-b;'),
    expect.stringContaining('tasks/002-b/task.md:2 task_id "002" is also that of tasks/002-a;'),
  ])
})

test.each([
  ['a hand-over', { ...old, ...next }, 0],
  ['a hand-over beside an abandoned task', { ...old, ...next, ...twin('c', 'abandoned') }, 0],
  ['an unknown status', { ...old, ...twin('b', 'gone') }, 0],
  ['a third', { ...old, ...next, ...twin('c', 'open') }, 3],
  ['a silent successor', { ...old, ...twin('b', 'open', 'task_blocked_by: [a]') }, 2],
  ['a silent predecessor', { ...twin('a', 'updated'), ...next }, 2],
  ['a predecessor that is not updated', { ...twin('a', 'done', 'task_superseded_by: [b]'), ...next }, 2],
])('judges %s', async (_, files, count) => {
  expect(await lint(files)).toHaveLength(count)
})
