import { defineCheck } from '@agency-lint/engine/rules'
import { items } from './examples.ts'

export default defineCheck({
  code: 'POOL.ROW',
  name: 'work-pool/row',
  tier: 'strict',
  docs: {
    summary: 'Every item and finding is in its table, with as many cells as the header.',
    details:
      'Markdown drops extra cells, and shows a row that was appended below other text as plain text. ' +
      'Such a row keeps its id, so references to it resolve, but nothing else in it is checked.',
    example: {
      failing: items('1 | spec | Day | night boats | draft | - | -'),
      passing: items('1 | spec | Day \\| night boats | draft | - | -'),
    },
  },
  claims: [{ kind: ['pool-item', 'pool-finding'], faults: ['unreadable'] }],
  judge: ({ faults }) => faults.map((fault) => ({ ...fault, subject: fault.entry?.id ?? fault.subject })),
})
