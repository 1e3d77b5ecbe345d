import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { frontmatter } from '../examples.ts'
import check from './research-has-prompt.ts'

const { lint } = tester(check)
const naming = (value) => frontmatter(`research_executes_prompt: ${value}`)
const workspace = (readme, spec) => ({ 'research/a/readme.md': readme, 'research/a/output/SPEC.md': spec })

test.each([
  ['research/a/readme.md', workspace(naming('""'), naming(''))],
  ['research/a/output/SPEC.md', workspace(frontmatter(), naming('~'))],
  ['research/gpt/a/result.md', { 'research/gpt/a/result.md': naming('') }],
])('reports on %s', async (path, files) => {
  expect(await lint(files)).toEqual([expect.stringContaining(`${path}:2 research_executes_prompt is empty`)])
})

test.each([
  ['one that is filled', workspace(naming(''), naming('p'))],
  ['no such key', workspace(frontmatter(), frontmatter())],
  ['an unreadable document', workspace(naming(''), '')],
])('passes %s', async (_, files) => {
  expect(await lint(files)).toEqual([])
})
