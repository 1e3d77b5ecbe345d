import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './blockers-met.ts'
import { task } from './examples.ts'

const { lint } = tester(check)
const waiting = (status = 'in_progress') => task('009-z', status, 'task_blocked_by: [a, "001"]')
const updated = (folder, successors) => task(folder, 'updated', `task_superseded_by: [${successors}]`)

test('names each blocker once, with its status and successors', async () => {
  const files = {
    ...waiting('done'),
    ...updated('001-a', 'b, c'),
    ...task('002-b', 'done'),
    ...task('003-c', 'open'),
  }
  expect(await lint(files)).toEqual([
    'tasks/009-z/task.md:3 the task is done, but waits for tasks/001-a, which is updated and superseded by tasks/002-b and tasks/003-c; finish that work first, or take it out of task_blocked_by',
  ])
})

test.each([
  ['an abandoned blocker', task('001-a', 'abandoned'), 1],
  [
    'a loop of successors',
    { ...updated('001-a', 'b'), ...updated('002-b', 'c'), ...updated('003-c', 'b') },
    1,
  ],
  [
    'a chain to an open task',
    { ...updated('001-a', 'b'), ...updated('002-b', 'c'), ...task('003-c', 'open') },
    1,
  ],
  [
    'two ways to a done task',
    { ...updated('001-a', 'b, c'), ...updated('002-b', 'c'), ...task('003-c', 'done') },
    0,
  ],
  [
    'a done blocker with an open successor',
    { ...task('001-a', 'done', 'task_superseded_by: [b]'), ...task('002-b', 'open') },
    0,
  ],
  [
    'a shared number',
    { ...updated('001-a', '"002"'), ...task('002-b', 'open'), ...task('002-c', 'open') },
    0,
  ],
  ['an unknown status', task('001-a', 'opne'), 0],
  ['a cycle', task('001-a', 'open', 'task_blocked_by: [z]'), 0],
  ['a cycle further on', task('001-a', 'open', 'task_blocked_by: [a]'), 1],
  ['a task that has not started', { ...waiting('blocked'), ...task('001-a', 'open') }, 0],
])('judges %s', async (_, files, count) => {
  expect(await lint({ ...waiting(), ...files })).toHaveLength(count)
})
