import { defineCheck } from '@agency-lint/engine/rules'
import { frontmatter, rfcConfig } from '../examples.ts'

export default defineCheck({
  code: 'EDGE.CYCLE',
  name: 'linkage/no-cycle',
  tier: 'strict',
  docs: {
    summary: 'No document reaches itself through an edge that is declared `acyclic`.',
    details:
      'Each member of a loop is reported, with a way round it. A document that only leads into a loop is not.',
    example: {
      given: {
        ...rfcConfig('edges:', '  requires: { to: rfc, acyclic: true }'),
        'rfcs/fares.md': frontmatter('number: 010', 'requires: [007]'),
      },
      failing: { 'rfcs/berths.md': frontmatter('number: 007', 'requires: [010]') },
      passing: { 'rfcs/berths.md': frontmatter('number: 007') },
    },
  },
  claims: [{ faults: ['cycle'] }],
})
