import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { prompt, task } from '../examples.ts'
import check from './repeated-prompt.ts'

const { lint, fix } = tester(check)
const scene = (...lines) => ({ ...prompt('p'), ...prompt('q'), ...task('001-a', ...lines) })

test('points at the first repeat', async () => {
  expect(await lint(scene('task_uses_prompts:', '- p', '- q', '- "p"', '- p'))).toEqual([
    'tasks/001-a/task.md:5 task_uses_prompts lists "p" 3 times; keep the first',
  ])
})

test.each(['task_uses_prompts: [gone, gone]', 'task_spawns_prompts: [p, p]\ntask_uses_prompts: [p]'])(
  'passes %j',
  async (line) => {
    expect(await lint(scene(line))).toEqual([])
  },
)

test.each([
  [' [p, q, p, q] # why', ' [p, q] # why'],
  ['\n  - p # why\n  - p\n  - q', '\n  - p # why\n  - q'],
])('fixes %j', async (before, after) => {
  expect(await fix(scene(`task_uses_prompts:${before}`))).toEqual(task('001-a', `task_uses_prompts:${after}`))
})

test('leaves the list behind an alias alone', async () => {
  expect(await fix(scene('runs: &runs [p, p]', 'task_uses_prompts: *runs'))).toEqual({})
})
