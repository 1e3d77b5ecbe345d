import { defineCheck } from '@agency-lint/engine/rules'
import { agencyRecord, UTC } from '../examples.ts'
import { emptySection } from './content.ts'
import { agencyRecords } from './records.ts'

export default defineCheck({
  code: 'ADR.A.2.3',
  name: 'adr/outcome-stated',
  tier: 'strict',
  docs: {
    summary: 'The Decision Outcome of a record says something.',
    details: 'Comments and sub-headings do not count.',
    example: {
      failing: agencyRecord(UTC, {}, { 'Decision Outcome': '<!-- to do -->' }),
      passing: agencyRecord(UTC),
    },
  },
  each: ({ repo }) => agencyRecords(repo),
  judge: (record) => emptySection(record, 'Decision Outcome', 'say which option was chosen, and why'),
})
