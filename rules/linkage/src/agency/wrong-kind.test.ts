import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { frontmatter, task } from '../examples.ts'
import check from './wrong-kind.ts'

const { lint } = tester(check)
const using = (name) => ({
  ...task('001-a', `task_uses_prompts: [${name}]`),
  'tools/readme.md': frontmatter('slug: tools'),
})

test.each([
  ['001', 'tasks/001-a'],
  ['tools', 'tools/readme.md'],
])('says what %s names', async (name, path) => {
  expect(await lint(using(name))).toEqual([
    `tasks/001-a/task.md:2 task_uses_prompts names "${name}", but there is no such prompt, only ${path}; correct the name, or add the prompt`,
  ])
})

test('knows the slug of a document that is part of no node', async () => {
  const files = {
    ...using('notes'),
    'research/x/workspace/readme.md': frontmatter('type: research', 'slug: notes'),
  }
  expect(await lint(files)).toEqual([expect.stringContaining('only research/x/workspace/readme.md')])
})

test('leaves a name of nothing to another check', async () => {
  expect(await lint(using('nothing'))).toEqual([])
})
