import { defineCheck } from '@agency-lint/engine/rules'
import { rfcExample } from '../examples.ts'

export default defineCheck({
  code: 'FM.YAML',
  name: 'frontmatter/yaml-syntax',
  tier: 'advisory',
  docs: {
    summary: 'Frontmatter is valid YAML.',
    details:
      'A line that YAML rejects is read as its author probably meant it, and all other checks go on. ' +
      'Other tools will refuse the whole block. The usual causes are a colon and a blank in a bare value, ' +
      'a backtick or `@` at its start, and quotes inside quotes.',
    fix: 'Puts the value in double quotes, or adds the space after the colon.',
    example: rfcExample('title: Fares: a proposal', 'title: "Fares: a proposal"'),
  },
  claims: [{ faults: ['recovered'] }],
})
