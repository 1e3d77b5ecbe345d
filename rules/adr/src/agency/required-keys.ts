import { defineCheck } from '@agency-lint/engine/rules'
import { agencyRecord, UTC } from '../examples.ts'

export default defineCheck({
  code: 'ADR.A.5.4',
  name: 'adr/required-keys',
  tier: 'strict',
  docs: {
    summary:
      'A record has the keys `type`, `status`, `slug`, `summary`, `created`, `updated`, `adr_id` and `adr_status`.',
    fix: 'Adds `type`, `status`, `slug`, `created` and `updated`, unless the record is Accepted, Superseded or Deprecated.',
    example: { failing: agencyRecord(UTC, { summary: null }), passing: agencyRecord(UTC) },
  },
  claims: [{ kind: 'adr', faults: ['required'] }],
})
