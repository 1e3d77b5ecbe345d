import { defineCheck } from '@agency-lint/engine/rules'
import { agencyRecord, UTC } from '../examples.ts'

export default defineCheck({
  code: 'ADR.A.2.1',
  name: 'adr/required-sections',
  tier: 'strict',
  docs: {
    summary: 'A record has its five sections.',
    details:
      'They are the level-2 headings Context and Problem Statement, Decision Drivers, Considered Options, ' +
      'Decision Outcome and Consequences, in any order. Case, a final colon and a final note in brackets are free.',
    example: { failing: agencyRecord(UTC, {}, { 'Decision Drivers': null }), passing: agencyRecord(UTC) },
  },
  claims: [{ kind: 'adr', faults: ['section'] }],
})
