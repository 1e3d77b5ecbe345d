import { defineCheck } from '@agency-lint/engine/rules'
import { rfcExample } from '../examples.ts'

export default defineCheck({
  code: 'FM.ENUM',
  name: 'frontmatter/vocabulary',
  tier: 'strict',
  docs: {
    summary: 'A key with a fixed set of values has one of them.',
    details:
      'The set is an `enum` or `const` in the schema of the kind, and case matters. The `agency` preset has one for ' +
      '`task_status`, `prompt_kind`, `research_phase`, `research_friction_level` and `skill_target_agents`.',
    example: rfcExample(
      'status: finished',
      'status: final',
      '    schema:\n      properties:\n        status: { enum: [draft, final] }\n',
    ),
  },
  claims: [{ faults: ['enum'] }],
})
