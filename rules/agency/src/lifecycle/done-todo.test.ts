import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './done-todo.ts'

const { lint } = tester(check)
const task = (status, body) => ({ 'tasks/001-paint/task.md': `---\ntask_status: ${status}\n---\n${body}` })

test('counts open boxes at any depth, and points at the first', async () => {
  expect(await lint(task('done', '## Todo\n- [x] a\n  - [ ] b\n- [ ] c\n'))).toEqual([
    'tasks/001-paint/task.md:6 the task is done, but its Todo has 2 unchecked boxes; tick what was done, and move the rest to a new task',
  ])
})

test.each([
  ['an open task', task('open', '## Todo\n- [ ] a\n')],
  ['a box in another section', task('done', '## Todo\n- [x] a\n## Ideas\n- [ ] b\n')],
  ['a box in a code block', task('done', '## Todo\n```\n- [ ] a\n```\n')],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
