import { compareText, defineCheck, type Entry } from '@agency-lint/engine/rules'
import { agencyRecord, OFFSETS, UTC } from './examples.ts'
import { nameOf } from './naming.ts'
import { isStandalone } from './standalone/entries.ts'

const rankOf = (entry: Entry): string => (isStandalone(entry) ? entry.path : (entry.id ?? entry.path))

export default defineCheck({
  code: 'ADR.A.4.5',
  name: 'adr/no-cycle',
  tier: 'strict',
  docs: {
    summary: 'No record supersedes itself, directly or through others.',
    details:
      'A loop is reported once, on its first record. Outside the `agency` layout, a supersession counts whichever ' +
      'side declares it, and one in part does not count.',
    example: {
      given: agencyRecord(OFFSETS, { adr_supersedes: '[ADR-0001]' }),
      failing: agencyRecord(UTC, { adr_supersedes: '[ADR-0002]' }),
      passing: agencyRecord(UTC, { adr_status: 'Superseded', adr_superseded_by: '[ADR-0002]' }),
    },
  },
  claims: [{ kind: 'record', faults: ['cycle'] }],
  *judge({ faults }) {
    for (const { entry, related: loop = [], at } of faults) {
      if (!entry || loop.some((other) => compareText(rankOf(other), rankOf(entry)) < 0)) continue
      const names = [...loop, entry].map((member) => nameOf(member, entry))
      yield {
        message: `supersession leads in a circle: ${names.join(' supersedes ')}; remove one of these claims`,
        at,
        subject: 'cycle',
      }
    }
  },
})
