import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './blocker-cycle.ts'
import { task } from './examples.ts'

const { lint } = tester(check)
const waits = (folder, blocker) => task(folder, 'done', `task_blocked_by: [${blocker}]`)

test('reports the members only, whatever their status', async () => {
  expect(await lint({ ...waits('001-a', 'b'), ...waits('002-b', '"001"'), ...waits('003-c', 'a') })).toEqual([
    expect.stringContaining(
      'tasks/001-a/task.md:3 task_blocked_by leads in a circle: tasks/001-a -> tasks/002-b -> tasks/001-a;',
    ),
    expect.stringContaining('tasks/002-b/task.md:3 '),
  ])
})

test('does not follow a shared number', async () => {
  expect(await lint({ ...waits('001-a', '"001"'), ...waits('001-b', '') })).toEqual([])
})
