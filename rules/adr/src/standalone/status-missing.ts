import { defineCheck } from '@agency-lint/engine/rules'
import { nygardRecord } from '../examples.ts'
import { logsOf } from './records.ts'

export default defineCheck({
  code: 'ADR.STATUS_MISSING',
  name: 'adr/status-missing',
  tier: 'advisory',
  docs: {
    summary: 'In a log where most records have a status, every record has one.',
    details:
      'A status is optional in MADR, so a log that mostly does without is not asked for one. Nor is a draft with the number 0.',
    example: {
      given: { ...nygardRecord(1), ...nygardRecord(2) },
      failing: nygardRecord(3, null),
      passing: nygardRecord(3),
    },
  },
  each: ({ repo }) =>
    logsOf(repo).flatMap(({ records }) =>
      records.filter(({ status }) => status).length > records.length / 2 ? records : [],
    ),
  *judge({ status, name, hasUnreadStatus }) {
    if (status || hasUnreadStatus || name.number === '0') return
    yield {
      message:
        'the record has no status, unlike most in its log; say whether it is proposed, accepted or no longer in force',
    }
  },
})
