import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { task } from '../examples.ts'
import check from './id-matches-folder.ts'

const { lint } = tester(check)

test('compares as text, and names both', async () => {
  expect(await lint(task('002-a', 'task_id: 2'))).toEqual([
    'tasks/002-a/task.md:2 task_id is "2", but the folder\'s number is 002; write "002", or rename the folder',
  ])
})

test.each(['002', '', 'REPLACE', '[3]'])('passes the id %j', async (id) => {
  expect(await lint(task('002-a', `task_id: ${id}`))).toEqual([])
})
