import { basename, defineCheck, someOf } from '@agency-lint/engine/rules'
import { agencyRecord, OFFSETS, UTC } from './examples.ts'

const MOST_NAMED = 10

export default defineCheck({
  code: 'ADR.A.5.6',
  name: 'adr/unique-id',
  tier: 'strict',
  docs: {
    summary: 'No two records have the same number.',
    details:
      'Two branches that each add the next record leave such a clash, and git merges them without a word. ' +
      "In the `agency` layout the number is `adr_id`. Elsewhere it is in the file's name, and is unique in its run of numbers " +
      'and series; drafts may share 0, and dated records a day. ' +
      'Pages that link each other, or of which only one has a status, are no rivals. A log that habitually repeats numbers is not judged.',
    example: {
      given: agencyRecord(UTC),
      failing: agencyRecord('decisions/0001-use-offsets.md'),
      passing: agencyRecord(OFFSETS),
    },
  },
  claims: [{ kind: 'record', faults: ['duplicate'] }],
  judge: ({ faults }) =>
    faults.map(({ path, entry, related = [], at, subject }) => {
      const paths = [path, ...related.map((other) => other.path)]
      return {
        message: `${basename(entry?.id ?? '')} is the id of ${someOf(paths, MOST_NAMED)}; give the later one a new number with \`agency-lint renumber\``,
        at,
        subject,
      }
    }),
})
