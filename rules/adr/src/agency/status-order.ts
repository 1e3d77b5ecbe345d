import { defineCheck } from '@agency-lint/engine/rules'
import { agencyRecord, UTC } from '../examples.ts'

export default defineCheck({
  code: 'ADR.TRANSITION',
  name: 'adr/status-order',
  tier: 'strict',
  docs: {
    summary: '`adr_status` only moves forwards.',
    details:
      'Proposed may become anything, and Accepted may become Superseded or Deprecated, which are final. ' +
      'A new record may start at any status.',
    example: {
      base: agencyRecord(UTC),
      failing: agencyRecord(UTC, { adr_status: 'Proposed' }),
      passing: agencyRecord(UTC, { adr_status: 'Deprecated' }),
    },
  },
  claims: [{ kind: 'adr', faults: ['transition'] }],
})
