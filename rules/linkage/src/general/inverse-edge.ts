import { defineCheck } from '@agency-lint/engine/rules'
import { frontmatter, rfcConfig } from '../examples.ts'

export default defineCheck({
  code: 'EDGE.INVERSE',
  name: 'linkage/inverse-edge',
  tier: 'strict',
  docs: {
    summary: 'An edge that is declared with an `inverse` is written on both sides.',
    details:
      'Whoever opens only the old document must learn that there is a new one. The side that lacks the edge is reported.',
    fix: 'Adds the id to the key that lacks it, except in TOML, in a one-value key that is filled, and in a frozen document that does not allow it.',
    example: {
      given: {
        ...rfcConfig('edges:', '  replaces: { to: rfc, inverse: replaced_by }'),
        'rfcs/fares.md': frontmatter('number: 010', 'replaces: [007]'),
      },
      failing: { 'rfcs/berths.md': frontmatter('number: 007') },
      passing: { 'rfcs/berths.md': frontmatter('number: 007', 'replaced_by: [010]') },
    },
  },
  claims: [{ faults: ['inverse'] }],
})
