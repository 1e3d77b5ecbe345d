import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './misplaced-document.ts'

const { lint } = tester(check)

test.each([
  ['tasks/001-a/prompt.md', 'prompt'],
  ['tasks/001-a/sub/prompt.md', 'prompt'],
  ['tasks/001-a/sub/task.md', 'task'],
  ['prompts/a/task.md', 'task'],
  ['research/gpt/a/task.md', 'task'],
])('%s', async (path, kind) => {
  expect(await lint({ [path]: '' })).toEqual([expect.stringContaining(`${path} a ${kind} `)])
})

test.each([
  'tasks/paint/task.md',
  'research/a/prompt.md',
  'templates/a/task.md',
  'tasks/.old/a/task.md',
  'prompts/task.md',
])('passes %s', async (path) => {
  expect(await lint({ [path]: '' })).toEqual([])
})
