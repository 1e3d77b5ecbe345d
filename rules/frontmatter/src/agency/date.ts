import { defineCheck } from '@agency-lint/engine/rules'
import { frontmatterExample, TASK } from '../examples.ts'

export default defineCheck({
  code: 'FM.DATE',
  name: 'frontmatter/date',
  tier: 'strict',
  docs: {
    summary: '`created` and `updated` are real days, written `YYYY-MM-DD`.',
    details: 'Quotes are fine. A time of day is not.',
    example: frontmatterExample(TASK, 'created: 2026-02-30', 'created: 2026-02-28'),
  },
  claims: [{ kind: 'governed', faults: ['value'], keywords: ['format'] }],
})
