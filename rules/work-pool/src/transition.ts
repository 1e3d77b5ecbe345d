import { defineCheck } from '@agency-lint/engine/rules'
import { items } from './examples.ts'

export default defineCheck({
  code: 'POOL.TRANSITION',
  name: 'work-pool/transition',
  tier: 'strict',
  docs: {
    summary: 'The status of an item or finding moves only where its moves lead.',
    details: 'A row is compared with the base revision by its id, in the archive too.',
    example: {
      base: items('1 | spec | Night boats | in-progress | - | -'),
      failing: items('1 | spec | Night boats | planned | - | -'),
      passing: items('1 | spec | Night boats | deferred | - | -'),
    },
  },
  claims: [{ kind: 'pool', faults: ['transition'] }],
})
