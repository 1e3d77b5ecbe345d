import { defineCheck } from '@agency-lint/engine/rules'
import { phase, spec } from './examples.ts'

export default defineCheck({
  code: 'PIPE.PHASE',
  name: 'pipeline/phase',
  tier: 'strict',
  docs: {
    summary: 'A phase depends only on phases of its spec, and never in a circle.',
    details: '`depends_on` lists the names of phases, not their numbers.',
    example: {
      failing: spec({ implementation_phases: [phase(1, 'Store'), phase(2, 'Routes', ['1'])] }),
      passing: spec({ implementation_phases: [phase(1, 'Store'), phase(2, 'Routes', ['Store'])] }),
    },
  },
  claims: [{ kind: 'pipeline-record', faults: ['dangling', 'cycle'], keys: ['depends_on'] }],
})
