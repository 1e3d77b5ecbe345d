import { defineCheck } from '@agency-lint/engine/rules'
import { DESCRIPTION, skill, skillText } from './examples.ts'
import { SKILL_KIND } from './skills.ts'

export default defineCheck({
  code: 'SKILL.DUPLICATE',
  name: 'skills/duplicate-name',
  tier: 'advisory',
  docs: {
    summary: 'Skills in sibling folders have different names.',
    details:
      'Of two skills with one name, a client uses only one. Copies for different clients, as in `.claude/skills/` and `.agents/skills/`, are fine.',
    example: {
      given: skill(),
      failing: { 'skills/count-cabins/SKILL.md': skillText() },
      passing: { 'skills/count-cabins/SKILL.md': skillText(['name: count-cabins', DESCRIPTION]) },
    },
  },
  claims: [{ kind: SKILL_KIND, faults: ['duplicate'] }],
})
