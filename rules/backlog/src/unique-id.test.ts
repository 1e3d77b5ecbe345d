import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './unique-id.ts'
import { BOARD, task } from './examples.ts'

const { lint } = tester(check)
const PAINT = { ...BOARD, ...task('task-7.1 - Paint') }

test('reports each, whatever the case and the zeros', async () => {
  expect(
    await lint({ ...PAINT, ...task('TASK-007.01 - Sand', 'assignee: [@mate]', 'completed/old') }),
  ).toEqual([
    'backlog/completed/old/TASK-007.01 - Sand.md:2 id "TASK-007.01" is also used in backlog/tasks/task-7.1 - Paint.md; give each its own',
    expect.stringMatching(/^backlog\/tasks\/task-7\.1 - Paint\.md:2 .*Sand/),
  ])
})

test('takes the board’s prefix, and `task` beside it', async () => {
  const config = { 'backlog/config.yml': 'task_prefix: deck-2\n' }
  expect(await lint({ ...PAINT, ...config, ...task('DECK-2-7.1 - Sand') })).toHaveLength(2)
})

test.each([
  task('task-7.10 - Sand'),
  task('task-7.1 - Sand', '', 'archive/tasks'),
  task('deck-7.1 - Sand'),
  task('task-7.1 - Sand', 'title: Sand: twice'),
  { 'backlog/tasks/notes.md': '---\nid: task-7.1\n---\n' },
  { 'backlog/tasks/task-7.1 - Sand.md': 'No frontmatter.' },
  { 'kiosk/.backlog/config.yaml': 'a: b', 'kiosk/.backlog/tasks/task-7.1.md': '---\nid: task-7.1\n---\n' },
  { 'backlog/config.yml': 'statuses: [', ...task('task-7.1 - Sand') },
])('passes beside %j', async (files) => {
  expect(await lint({ ...PAINT, ...files })).toEqual([])
})
