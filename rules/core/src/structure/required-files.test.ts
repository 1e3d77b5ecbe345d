import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './required-files.ts'

const { lint } = tester(check)
const agency = { presets: ['agency'] }
const lacking = async (files) => (await lint(files, agency)).map((line) => line.split(' ', 2).join(' '))
const task = (state) => ({
  'tasks/001-a/task.md': `---\ntask_status: ${state}\n---\n`,
  'tasks/001-a/readme.md': '',
})

test('names each file that a folder lacks', async () => {
  const files = ['tasks/001-a', 'prompts/b', 'research/c', 'research/gpt/d'].map((folder) => [
    `${folder}/x.txt`,
    '',
  ])
  expect(await lacking(Object.fromEntries(files))).toEqual([
    'prompts/b prompt.md',
    'prompts/b brief.md',
    'prompts/b readme.md',
    'research/c readme.md',
    'research/gpt/d result.md',
    'tasks/001-a task.md',
    'tasks/001-a readme.md',
  ])
})

test.each([
  ['blocked', 1],
  ['abandoned', 1],
  ['open', 0],
  ['stuck', 0],
])('a task that is %s lacks %i notes', async (state, count) => {
  expect(await lacking(task(state))).toEqual(Array(count).fill('tasks/001-a notes.md'))
})

test('suggests the file that differs in case', async () => {
  expect(await lint({ 'research/c/README.md': '' }, agency)).toEqual([
    expect.stringMatching(/; rename README.md$/),
  ])
})

test('skips dot-folders, loose files, providers and folders that are no task', async () => {
  expect(
    await lacking({ 'prompts/.old/x': '', 'prompts/x': '', 'research/gpt/x': '', 'tasks/paint/x': '' }),
  ).toEqual([])
})
