import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './target-exists.ts'
import { BOARD, task } from './examples.ts'

const { lint } = tester(check)

test('names each id that is not known', async () => {
  expect(
    await lint({
      ...BOARD,
      ...task('task-1', 'assignee:\n  - @mate\nparent_task_id: 7\ndependencies: [task-1, TASK-8]'),
    }),
  ).toEqual([
    expect.stringContaining('task-1.md:5 parent_task_id names "7", but there is no such task'),
    expect.stringContaining('task-1.md:6 dependencies names "TASK-8"'),
  ])
})

test.each([
  task('task-007 - Sand', '', 'archive/tasks'),
  { 'backlog/drafts/sand.md': '---\nid: task-7\n---\n' },
  { 'backlog/tasks/task-7 - Sand/photo.png': '' },
  { 'backlog/tasks/task-7 - Sand.md': 'No frontmatter.' },
])('knows the id from %j', async (files) => {
  expect(await lint({ ...BOARD, ...files, ...task('task-1', 'dependencies: [task-7]') })).toEqual([])
})

test('leaves other text, and completed tasks, alone', async () => {
  const open = task('task-1', 'dependencies: [the tide, draft-7, task-7 and more]')
  expect(await lint({ ...BOARD, ...open, ...task('task-2', 'dependencies: [task-7]', 'completed') })).toEqual(
    [],
  )
})
