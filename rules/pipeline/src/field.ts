import { defineCheck } from '@agency-lint/engine/rules'
import { spec } from './examples.ts'

export default defineCheck({
  code: 'PIPE.FIELD',
  name: 'pipeline/field',
  tier: 'advisory',
  docs: {
    summary: 'No file of a run has an unknown field.',
    details:
      'The next role ignores it, so a misspelt optional field is lost without a word. Stories may have any further fields.',
    example: { failing: spec({ total_adr: 0 }), passing: spec({ total_adrs: 0 }) },
  },
  claims: [{ kind: 'pipeline-file', faults: ['unknown-key'] }],
})
