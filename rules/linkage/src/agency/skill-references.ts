import { defineCheck } from '@agency-lint/engine/rules'
import { frontmatter } from '../examples.ts'

export default defineCheck({
  code: 'EDGE.SKILL',
  name: 'linkage/skill-references',
  tier: 'strict',
  docs: {
    summary: 'Every `skill_references_*` value names a skill, research or prompt that exists.',
    details: 'A value of `skill_references_skills` may end in `:embed`, which is no part of the name.',
    example: {
      given: { 'skills/read-tides/SKILL.md': frontmatter('name: read-tides') },
      failing: { 'skills/plan-route/SKILL.md': frontmatter('skill_references_skills: [read-wind]') },
      passing: { 'skills/plan-route/SKILL.md': frontmatter('skill_references_skills: [read-tides]') },
    },
  },
  claims: [
    {
      kind: 'governed',
      faults: ['dangling', 'wrong-kind'],
      keys: ['skill_references_skills', 'skill_references_research', 'skill_references_prompts'],
    },
  ],
})
