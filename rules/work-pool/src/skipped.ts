import { defineCheck } from '@agency-lint/engine/rules'
import { items } from './examples.ts'

export default defineCheck({
  code: 'POOL.SKIPPED',
  name: 'work-pool/skipped',
  tier: 'advisory',
  docs: {
    summary: 'The status of an item or finding makes one move in a change.',
    details:
      'Each move is a decision that the history should show. Under `--since`, a whole branch is one change.',
    example: {
      base: items('1 | spec | Night boats | draft | - | -'),
      failing: items('1 | spec | Night boats | in-progress | - | -'),
      passing: items('1 | spec | Night boats | planned | - | -'),
    },
  },
  claims: [{ kind: 'pool', faults: ['skipped'] }],
})
