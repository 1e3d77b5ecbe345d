import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './inline-prompt.ts'

const { lint } = tester(check)
const task = (body, keys = '') => ({ 'tasks/001-a/task.md': `---\n${keys}---\n${body}\n` })

test('gives one finding with all the signs', async () => {
  expect(await lint(task('# i — input:\n#### E — Expectations (draft)', 'prompt_kind:\n'))).toEqual([
    'tasks/001-a/task.md:2 the task contains a prompt, going by the key prompt_kind, the heading "i — input:" and the heading "E — Expectations (draft)"; move it to prompts/ and list it in task_uses_prompts',
  ])
})

test.each([
  [task('', 'prompt_framework: CoT\n'), 1],
  [task('', 'prompt_target_agent: any\n'), 1],
  [task('## R — Role\n## S — Steps'), 1],
  [task('## S — Steps\n## S — Steps'), 0],
  [task('> ## R — Role\n> ## S — Steps'), 0],
  [task('', 'prompt_relates_to_task: a\n'), 0],
])('%j has %i findings', async (files, count) => {
  expect(await lint(files)).toHaveLength(count)
})
