import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { prompt, task } from '../examples.ts'
import check from './prompt-names-task.ts'

const { lint } = tester(check)
const scene = (owner, line = 'task_uses_prompts: [p, p]') => ({
  ...task('001-a'),
  ...task('002-b', line),
  ...task('002-c'),
  ...prompt('p', `prompt_relates_to_task: ${owner}`),
})

test('names each other task once', async () => {
  expect(await lint(scene('a'))).toEqual([
    'prompts/p/prompt.md:2 tasks/002-b/task.md uses this prompt, but prompt_relates_to_task names "a"; name that task, or leave the key empty if the prompt is shared',
  ])
})

test.each([
  ['the user', scene('b')],
  ['a number that the user shares', scene('"002"')],
  ['a shared prompt', scene('""')],
  ['a dangling edge', scene('gone')],
  ['a task that only spawns it', scene('a', 'task_spawns_prompts: [p]')],
  ['a name that fits two prompts', { ...scene('a'), ...prompt('q', 'slug: p') }],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
