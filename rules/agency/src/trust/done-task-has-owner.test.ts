import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './done-task-has-owner.ts'

const { lint } = tester(check)
const task = (status, owner) => ({
  'tasks/001-paint/task.md': `---\ntask_status: ${status}\n${owner}\n---\n`,
})

test.each([
  ['', ' the task is done, but task_owner is missing'],
  ['task_owner:', ':3 the task is done, but task_owner is empty'],
  ['task_owner: []', ':3 the task is done, but task_owner is empty'],
  ['task_owner: UnAssigned', ':3 the task is done, but task_owner is "UnAssigned"'],
])('reports %j', async (owner, found) => {
  expect(await lint(task('done', owner))).toEqual([`tasks/001-paint/task.md${found}; name who did it`])
})

test.each([
  ['an owner', task('done', 'task_owner: crew')],
  ['a value of the wrong shape', task('done', 'task_owner: [a, b]')],
  ['an abandoned task', task('abandoned', '')],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
