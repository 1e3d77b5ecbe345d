import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { frontmatter, task } from '../examples.ts'
import check from './external-result-has-task.ts'

const { lint } = tester(check)
const result = (folder) => ({ [`research/${folder}/result.md`]: frontmatter() })

test.each([
  ['task_affects_paths: [./research/acme/demand/result.md]', 0],
  ['task_affects_paths: [research/acme/demand/]', 0],
  ['task_affects_paths: [research/demand]', 0],
  ['task_uses_prompts: [demand]', 0],
  ['task_spawns_prompts: [demand]', 0],
  ['task_spawns_research: [acme/demand]', 0],
  ['task_affects_paths: [research/acme, demand]', 1],
  ['task_spawns_research: [gpt/demand]', 1],
])('%s leaves %i findings', async (line, count) => {
  expect(await lint({ ...result('acme/demand'), ...task('001-a', line) })).toHaveLength(count)
})

test('skips the folders of a workspace, but not a result that is named like one', async () => {
  expect(await lint({ ...result('tides/output'), ...result('gpt/output') })).toEqual([
    'research/gpt/output/result.md no task takes up this result; start one that lists "research/gpt/output" in task_affects_paths',
  ])
})

test('is silent while a task is unreadable', async () => {
  expect(await lint({ ...result('gpt/demand'), 'tasks/001-a/task.md': '' })).toEqual([])
})
