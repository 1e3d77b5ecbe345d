import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './known-status.ts'
import { BOARD, task } from './examples.ts'

const { lint } = tester(check)

test('names the status and those of the board', async () => {
  expect(await lint({ ...BOARD, ...task('task-1', 'status: Completed') })).toEqual([
    'backlog/tasks/task-1.md:3 status is "Completed"; it must be "To Do", "In Progress" or "Done"',
  ])
})

test.each([
  task('task-1', 'status: todo'),
  task('task-1', 'status: draft'),
  task('task-1', 'title: Paint'),
  task('task-1', 'status: Completed', 'completed'),
  { ...task('task-1', 'status: Completed'), 'backlog/config.yml': 'statuses: []\n' },
])('passes %j', async (files) => {
  expect(await lint({ ...BOARD, ...files })).toEqual([])
})
