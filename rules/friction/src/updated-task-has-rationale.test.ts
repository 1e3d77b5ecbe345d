import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './updated-task-has-rationale.ts'

const { lint } = tester(check)
const task = (status, log) => ({
  'tasks/001-paint/task.md': `---\ntask_status: ${status}\n---\n`,
  'tasks/001-paint/friction-log.md': log,
})

test.each([
  'FL0',
  '### Supersession Rationale\nWhy.',
  '## Supersession Rationale\n<!-- why -->\n## Next\nText.',
])('reports %j', async (log) => {
  expect(await lint(task('updated', log))).toEqual([expect.stringContaining('"## Supersession Rationale"')])
})

test.each([
  ['a paragraph', task('updated', '## supersession rationale\nWhy.')],
  ['a list', task('updated', '## Supersession Rationale\n- Why.')],
  ['a done task', task('done', 'FL0')],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
