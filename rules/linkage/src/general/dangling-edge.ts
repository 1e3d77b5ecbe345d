import { defineCheck } from '@agency-lint/engine/rules'
import { frontmatter, rfcConfig } from '../examples.ts'

export default defineCheck({
  code: 'F.T.1',
  name: 'linkage/dangling-edge',
  tier: 'strict',
  docs: {
    summary: 'Every value of an edge key names something that exists.',
    details:
      'Edge keys are those under `edges` of a kind, and in the `agency` preset the task, prompt and research keys. ' +
      'What an open task plans to spawn need not exist before the task is closed.',
    example: {
      given: {
        ...rfcConfig('edges:', '  requires: { to: rfc }'),
        'rfcs/berths.md': frontmatter('number: 007'),
      },
      failing: { 'rfcs/fares.md': frontmatter('number: 010', 'requires: [008]') },
      passing: { 'rfcs/fares.md': frontmatter('number: 010', 'requires: [007]') },
    },
  },
  claims: [{ faults: ['dangling', 'wrong-kind'] }],
})
