import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { TASK } from '../examples.ts'
import check from './todo-finished.ts'

const { lint } = tester(check)
const task = (state, todo) => ({
  [TASK]: `---\ntask_status: ${state}\n---\n## Todo\n${todo}\n## Plan\n1. Sand.\n`,
})

test('names the state', async () => {
  expect(await lint(task('blocked', '- [x] a\n  - a note'))).toEqual([
    `${TASK}:4 every box in Todo is ticked, but task_status is blocked; close the task, or add what is left to do`,
  ])
})

test.each([
  ['abandoned', '- [x] a'],
  ['finished', '- [x] a'],
  ['open', '- [x] a\n  - [ ] b'],
  ['open', '- [x] a\n- b'],
  ['open', ''],
])('passes %s with %j', async (state, todo) => {
  expect(await lint(task(state, todo))).toEqual([])
})
