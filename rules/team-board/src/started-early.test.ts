import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { configured, json, task } from './examples.ts'
import check from './started-early.ts'

const { lint } = tester(check)

test.each([
  ['in_progress', undefined, 1],
  ['completed', 'blocked', 1],
  ['in_progress', 'completed', 0],
  ['in_progress', 'finished', 0],
  ['pending', 'pending', 0],
])('%s after %s', async (status, other, count) => {
  const files = { ...task('a1', { status: other }), ...task('b2', { status, blockedBy: ['a1'] }) }
  expect(await lint(files)).toHaveLength(count)
})

test('reads the states of the plain dialect', async () => {
  const plain = (id, status, dependencies) => ({ [`tasks/${id}.json`]: json({ id, status, dependencies }) })
  const files = {
    ...configured('dialect: plain'),
    ...plain('task-1', 'done', []),
    ...plain('task-2', 'todo', []),
    ...plain('task-3', 'done', ['task-1', 'task-2']),
  }
  expect(await lint(files)).toEqual([
    'tasks/task-3.json:6 the task is done, but its dependency "task-2" is unfinished; finish that first, or drop the dependency',
  ])
})
