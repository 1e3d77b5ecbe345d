import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './high-level-flags-governance.ts'

const { lint } = tester(check)
const task = (status, log) => ({
  'tasks/001-paint/task.md': `---\ntask_status: ${status}\n---\n`,
  'tasks/001-paint/friction-log.md': log,
})

test.each([
  ['FL2', 'FL2'],
  ['Friction Level: FL1\n\nFriction Level: FL3', 'FL3'],
  ['It came to FL2, then FL0.', 'FL2'],
])('reports %j', async (log, level) => {
  expect(await lint(task('done', log))).toEqual([expect.stringContaining(`the log is ${level}, but never`)])
})

test.each([
  ['FL1', task('done', 'FL1')],
  ['a mention above the declared level', task('done', 'Never FL3.\n\nFL1')],
  ['the word anywhere', task('done', 'FL3\n\n`check-GOVERNANCE.sh`')],
  ['an abandoned task', task('abandoned', 'FL3')],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
