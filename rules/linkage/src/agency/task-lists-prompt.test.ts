import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { prompt, task } from '../examples.ts'
import check from './task-lists-prompt.ts'

const { lint } = tester(check)
const listing = (folder, uses = '', spawns = '') =>
  task(folder, `task_uses_prompts: [${uses}]`, `task_spawns_prompts: [${spawns}]`)
const claim = prompt('p', 'prompt_relates_to_task: "001"')

test('reports on the prompt, and names the folder of the task', async () => {
  expect(await lint({ ...claim, ...listing('001-a') })).toEqual([
    'prompts/p/prompt.md:2 prompt_relates_to_task names tasks/001-a, which does not list this prompt; add "p" to its task_uses_prompts or task_spawns_prompts, or leave the key empty',
  ])
})

test('reports a shared number of which no task lists it', async () => {
  expect(await lint({ ...claim, ...listing('001-a'), ...listing('001-b') })).toHaveLength(1)
})

test.each([
  ['a task that uses it', listing('001-a', 'p')],
  ['a task that spawns it', listing('001-a', '', 'p')],
  ['one of two with the number', { ...listing('001-a'), ...listing('001-b', 'p') }],
  ['an unreadable task', { 'tasks/001-a/task.md': '' }],
  ['a task without its file', { 'tasks/001-a/notes.md': '' }],
  ['a placeholder', listing('001-a', 'REPLACE')],
])('passes %s', async (_, files) => {
  expect(await lint({ ...claim, ...files })).toEqual([])
})
