import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './task-folder-name.ts'

const { lint } = tester(check)

test.each(['paint', '01-paint', '0001-paint', '001', '001-', '001_paint'])('%s', async (name) => {
  expect(await lint({ [`tasks/${name}/task.md`]: '' })).toEqual([
    expect.stringContaining(`tasks/${name} "${name}" is no name`),
  ])
})

test('passes a task, its sub-folders, a dot-folder and a loose file', async () => {
  expect(await lint({ 'tasks/001-Paint/notes/a.md': '', 'tasks/.old/a.md': '', 'tasks/a.md': '' })).toEqual(
    [],
  )
})
