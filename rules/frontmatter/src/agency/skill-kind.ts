import { defineCheck } from '@agency-lint/engine/rules'
import { frontmatterExample, SKILL } from '../examples.ts'

export default defineCheck({
  code: 'F.B.11',
  name: 'frontmatter/skill-kind',
  tier: 'strict',
  docs: {
    summary: '`skill_kind`, where a skill has it, is one of the known kinds.',
    details:
      'They are `domain`, `tool`, `orchestrator`, `meta`, `discipline`, `workflow`, `persona`, `analysis` and `agent-template`.',
    example: frontmatterExample(SKILL, 'skill_kind: adapter', 'skill_kind: tool'),
  },
  claims: [{ kind: 'governed', faults: ['enum'], keys: ['skill_kind'] }],
})
