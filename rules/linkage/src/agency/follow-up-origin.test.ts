import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { frontmatter, prompt, task } from '../examples.ts'
import check from './follow-up-origin.ts'

const { lint } = tester(check)
const followUp = (...lines) => prompt('p', 'prompt_kind: follow-up', ...lines)

test('takes neither empty keys nor the research that executes it for an origin', async () => {
  const files = {
    ...followUp('prompt_spawned_from_research: ""', 'prompt_relates_to_task:'),
    ...task('001-a', 'research_executes_prompt: p'),
    'research/a/readme.md': frontmatter('research_executes_prompt: p'),
  }
  expect(await lint(files)).toEqual([
    'prompts/p/prompt.md:2 this follow-up has no origin; fill prompt_spawned_from_research or prompt_relates_to_task',
  ])
})

test.each([
  ['another kind of prompt', prompt('p', 'prompt_kind: general')],
  ['research', followUp('prompt_spawned_from_research: a')],
  ['an edge to a task', followUp('prompt_relates_to_task: a')],
  ['an edge from a task', { ...followUp(), ...task('001-a', 'task_spawns_prompts: [p]') }],
  ['an unreadable task', { ...followUp(), 'tasks/001-a/task.md': '' }],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
