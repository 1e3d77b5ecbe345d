import { defineCheck } from '@agency-lint/engine/rules'
import { frontmatter, rfcConfig } from '../examples.ts'

export default defineCheck({
  code: 'INDEX.ENTRY',
  name: 'linkage/index-entry',
  tier: 'strict',
  docs: {
    summary: 'The `index` of a kind links every one of its documents.',
    details:
      'A link to a folder counts for a document that is the only one of its kind there. Links in code and comments do not count.',
    fix: 'Adds a list item or table row after the last entry, named by the document’s `title` or first heading.',
    example: {
      given: { ...rfcConfig('index: README.md'), 'rfcs/fares.md': frontmatter('number: 010') },
      failing: { 'README.md': '# RFCs\n' },
      passing: { 'README.md': '# RFCs\n\n- [Fares](rfcs/fares.md)\n' },
    },
  },
  claims: [{ faults: ['index'] }],
})
