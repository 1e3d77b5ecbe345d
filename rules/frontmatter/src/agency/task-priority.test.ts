import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { TASK, withKeys } from '../examples.ts'
import check from './task-priority.ts'

const { lint } = tester(check)

test('names the value and the four', async () => {
  expect(await lint(withKeys(TASK, 'task_priority: p1'))).toEqual([
    `${TASK}:2 task_priority is "p1"; it must be P0, P1, P2 or P3`,
  ])
})

test.each(['P0', '', 'REPLACE'])('passes %j', async (value) => {
  expect(await lint(withKeys(TASK, `task_priority: ${value}`))).toEqual([])
})
