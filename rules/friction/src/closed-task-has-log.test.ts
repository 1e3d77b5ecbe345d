import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './closed-task-has-log.ts'

const { lint } = tester(check)
const task = (status) => ({ 'tasks/001-paint/task.md': `---\ntask_status: ${status}\n---\n` })

test.each(['done', 'updated', 'abandoned'])('reports the folder of a task that is %s', async (status) => {
  expect(await lint(task(status))).toEqual([
    `tasks/001-paint friction-log.md is missing, and every task whose task_status is ${status} needs one; start it with agency-lint new friction-log tasks/001-paint --level LEVEL`,
  ])
})

test('passes an open task, and an empty log', async () => {
  expect(await lint(task('open'))).toEqual([])
  expect(await lint({ ...task('done'), 'tasks/001-paint/friction-log.md': '' })).toEqual([])
})
