import { dangles, defineCheck, quote } from '@agency-lint/engine/rules'
import { agencyRecord, OFFSETS, UTC } from './examples.ts'
import { firstOfEach } from './first-of-each.ts'

export default defineCheck({
  code: 'ADR.A.5.7',
  name: 'adr/target-exists',
  tier: 'strict',
  docs: {
    summary: 'What a record supersedes, or is superseded by, exists.',
    details:
      'Outside the `agency` layout a record may be named by a link, by its number or by its file name. ' +
      'A URL, a path from the root of a site, and a number that fits several records are not judged. ' +
      'Nor is a record that git shows to have been deleted, one that an index names without a link, or a predecessor that is older than all the log has.',
    example: {
      given: agencyRecord(UTC, { adr_status: 'Superseded', adr_superseded_by: '[ADR-0002]' }),
      failing: agencyRecord(OFFSETS, { adr_supersedes: '[ADR-0010]' }),
      passing: agencyRecord(OFFSETS, { adr_supersedes: '[ADR-0001]' }),
    },
  },
  claims: [{ kind: 'record', faults: ['dangling'] }],
  *judge({ faults }, { repo }) {
    const edges = faults[0]?.entry ? repo.graph.edgesIn(faults[0].entry).filter(dangles) : []
    for (const { key, name, value } of firstOfEach(edges, (edge) => edge.name)) {
      const role = key.endsWith('supersedes') ? 'predecessor' : 'successor'
      yield {
        message: `the ${role} ${quote(name)} does not exist; correct the reference, or add that record`,
        at: value,
        subject: name,
      }
    }
  },
})
