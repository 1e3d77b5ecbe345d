import { defineCheck } from '@agency-lint/engine/rules'
import { phase, spec } from './examples.ts'

export default defineCheck({
  code: 'PIPE.ID',
  name: 'pipeline/id',
  tier: 'strict',
  docs: {
    summary: 'No id repeats in a run.',
    details:
      'That applies to stories, tests, ADRs, reviews and blockers, and to the names and numbers of phases. The id of a finding is unique in its review.',
    example: {
      failing: spec({ implementation_phases: [phase(1, 'Store'), phase(1, 'Routes')] }),
      passing: spec({ implementation_phases: [phase(1, 'Store'), phase(2, 'Routes')] }),
    },
  },
  claims: [{ kind: ['pipeline-file', 'pipeline-record'], faults: ['duplicate'] }],
})
