import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './assumptions-current.ts'

const { lint } = tester(check)
const dated = (readme, task, body = '## Assumptions Log') => ({
  'tasks/001-a/readme.md': `---\nupdated: ${readme}\n---\n${body}\n`,
  'tasks/001-a/task.md': `---\nupdated: ${task}\n---\n`,
})

test('names both dates', async () => {
  expect(await lint(dated('2026-03-01', '"2026-03-02"'))).toEqual([
    'tasks/001-a/readme.md:2 updated is 2026-03-01, but that of task.md is 2026-03-02; review the Assumptions Log, then set the date',
  ])
})

test.each([
  ['the same day', dated('2026-03-02', '2026-03-02')],
  ['a later day', dated('2026-03-03', '2026-03-02')],
  ['no real day in the readme', dated('2026-02-30', '2026-03-02')],
  ['no real day in the task', dated('2026-03-01', 'soon')],
  ['no log', dated('2026-03-01', '2026-03-02', '')],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
