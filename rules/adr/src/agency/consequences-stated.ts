import { defineCheck } from '@agency-lint/engine/rules'
import { agencyRecord, UTC } from '../examples.ts'
import { emptySection } from './content.ts'
import { agencyRecords } from './records.ts'

export default defineCheck({
  code: 'ADR.A.2.4',
  name: 'adr/consequences-stated',
  tier: 'strict',
  docs: {
    summary: 'The Consequences of a record say something.',
    details: 'Comments and sub-headings do not count.',
    example: { failing: agencyRecord(UTC, {}, { Consequences: '### Positive' }), passing: agencyRecord(UTC) },
  },
  each: ({ repo }) => agencyRecords(repo),
  judge: (record) => emptySection(record, 'Consequences', 'say what becomes easier, and what harder'),
})
