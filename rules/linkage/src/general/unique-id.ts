import { defineCheck } from '@agency-lint/engine/rules'
import { frontmatter, rfcConfig } from '../examples.ts'

export default defineCheck({
  code: 'ID.DUPLICATE',
  name: 'linkage/unique-id',
  tier: 'strict',
  docs: {
    summary: 'No two documents of a kind have the same `id`.',
    details:
      'Two branches that each take the next number merge without a conflict, and an edge to that number could then mean either. ' +
      'Ids are compared as written, so `007` is not `7`. Each of the documents is reported.',
    example: {
      given: { ...rfcConfig(), 'rfcs/berths.md': frontmatter('number: 007') },
      failing: { 'rfcs/fares.md': frontmatter('number: 007') },
      passing: { 'rfcs/fares.md': frontmatter('number: 008') },
    },
  },
  claims: [{ faults: ['duplicate'] }],
})
