import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './blocker-superseded.ts'
import { task } from './examples.ts'

const { lint } = tester(check)
const scene = (status, successor, blocker = 'a') => ({
  ...task('001-a', 'updated', 'task_superseded_by: [b]'),
  ...task('002-b', successor),
  ...task('003-c', status, `task_blocked_by: [${blocker}]`),
})

test.each([
  ['open', 'open'],
  ['in_progress', 'done'],
])('names the successor for a task that is %s', async (status, successor) => {
  expect(await lint(scene(status, successor))).toEqual([
    'tasks/003-c/task.md:3 the task waits for tasks/001-a, which is updated and superseded by tasks/002-b; name the successor that it needs in task_blocked_by instead',
  ])
})

test.each([
  ['a closed task', scene('abandoned', 'open')],
  ['an unknown status', scene('opne', 'open')],
  ['a blocker that is reported as unmet', scene('in_progress', 'open')],
  ['a blocker that is not updated', scene('open', 'open', 'b')],
  ['a task on a cycle', scene('open', 'open', 'a, c')],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
