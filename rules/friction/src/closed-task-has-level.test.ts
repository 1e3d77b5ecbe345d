import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './closed-task-has-level.ts'

const { lint } = tester(check)
const task = (status, log) => ({
  'tasks/001-paint/task.md': `---\ntask_status: ${status}\n---\n`,
  'tasks/001-paint/friction-log.md': log,
})

test.each([
  ['done', 'Calm.'],
  ['updated', ''],
  ['abandoned', 'FL4'],
])('reports a %s task with the log %j', async (status, log) => {
  expect(await lint(task(status, log))).toEqual([
    expect.stringMatching(/^tasks\/001-paint\/friction-log.md the task is closed, but its log has no level/),
  ])
})

test.each([
  ['an open task', task('open', 'Calm.')],
  ['a mere mention', task('done', '---\nsummary: FL0\n---\n')],
  ['a task without a log', task('done', null)],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
