import { defineCheck } from '@agency-lint/engine/rules'
import { rfcExample } from '../examples.ts'

export default defineCheck({
  code: 'FM.DUPLICATE-KEY',
  name: 'frontmatter/duplicate-key',
  tier: 'advisory',
  docs: {
    summary: 'No top-level key occurs twice.',
    details: 'The last value counts here. Other YAML readers take the first, or refuse the file.',
    fix: 'Deletes all but the last.',
    example: rfcExample('status: draft\nstatus: final', 'status: final'),
  },
  claims: [{ faults: ['repeated-key'] }],
})
