import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { task } from './examples.ts'
import check from './task-reopened.ts'

const { lint } = tester(check)
const move = (from, to, more) => lint(task('001-a', to), { base: { ...more, ...task('001-a', from) } })

test.each([
  ['done', 'open'],
  ['updated', 'in_progress'],
  ['abandoned', 'blocked'],
])('reports %s to %s', async (from, to) => {
  expect(await move(from, to)).toEqual([
    `tasks/001-a/task.md:2 task_status moved from ${from} back to ${to}; leave the task closed, and start a new one for the rest`,
  ])
})

test.each([
  ['open', 'done'],
  ['blocked', 'open'],
  ['done', 'updated'],
  ['done', 'opne'],
])('passes %s to %s', async (from, to) => {
  expect(await move(from, to)).toEqual([])
})

test.each([
  ['review', 'done', 0],
  ['done', 'review', 0],
  ['done', 'open', 1],
])('with a state of the repository’s own, %s to %s has %i findings', async (from, to, count) => {
  const ontology = {
    'maintenance/schemas/header-ontology.json': '{ "task_status_values": ["open", "review", "done"] }',
  }
  expect(await move(from, to, ontology)).toHaveLength(count)
})
