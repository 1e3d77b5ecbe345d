import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import check from './assumptions-present.ts'

const { lint } = tester(check)
const readme = (folder, body) => ({ [`${folder}/readme.md`]: `---\ntype: index\n---\n${body}\n` })

test.each([
  ['tasks/001-a', '### Assumptions Log'],
  ['research/a', '<!--\n## Assumptions Log\n-->'],
])('%s with %j', async (folder, body) => {
  expect(await lint(readme(folder, body))).toEqual([
    expect.stringContaining(`${folder}/readme.md the section Assumptions Log is missing`),
  ])
})

test.each([
  ['tasks/001-a', '## assumptions log:'],
  ['tasks/001-a/sub', ''],
  ['prompts/a', ''],
  ['research/gpt', ''],
  ['research/gpt/a', ''],
])('passes %s with %j', async (folder, body) => {
  expect(await lint(readme(folder, body))).toEqual([])
})
