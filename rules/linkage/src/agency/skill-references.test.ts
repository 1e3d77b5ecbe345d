import { tester } from '@agency-lint/testing'
import { expect, test } from 'vitest'
import { frontmatter, prompt } from '../examples.ts'
import check from './skill-references.ts'

const { lint } = tester(check)

test.each([
  ['skill_references_skills: [a, a:embed]', 0],
  ['skill_references_prompts: [p]', 0],
  ['skill_references_skills: [b:embed, p]', 2],
  ['skill_references_prompts: [p:embed]', 1],
  ['skill_references_research: [p]', 1],
])('%s has %i findings', async (line, count) => {
  expect(await lint({ ...prompt('p'), 'skills/a/SKILL.md': frontmatter(line) })).toHaveLength(count)
})
