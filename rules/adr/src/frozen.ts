import {
  claimedFaults,
  defineCheck,
  quote,
  type Claimed,
  type Problem,
  type Repository,
} from '@agency-lint/engine/rules'
import { agencyRecord, UTC } from './examples.ts'
import { absentFrom, decisionTexts, wordsGone } from './standalone/decision-text.ts'
import { LENIENT } from './standalone/entries.ts'
import { FACTS } from './standalone/facts.ts'
import { standaloneRecords, type DecisionRecord } from './standalone/records.ts'

export default defineCheck({
  code: 'ADR.A.4.1',
  name: 'adr/frozen',
  tier: 'strict',
  docs: {
    summary: 'A decision that was accepted at the base revision is not rewritten, but superseded.',
    details:
      'In the `agency` layout a record that was Accepted, Superseded or Deprecated keeps its name, its body and all keys but ' +
      '`adr_status`, `status`, `updated`, `adr_supersedes` and `adr_superseded_by`. A link whose target has gone may be ' +
      'repaired or reduced to its text, and a record that shares its number may be renumbered.\n\n' +
      'In other logs this is a warning, and only for text that is gone from the Decision section. ' +
      'Amendments, rewrapping, other sections, and moving or deleting the file are free.',
    example: {
      base: agencyRecord(UTC),
      failing: agencyRecord(UTC, {}, { 'Decision Outcome': 'Stored times MAY be in UTC.' }),
      passing: agencyRecord(UTC, { adr_status: 'Deprecated' }),
    },
  },
  claims: [{ kind: 'adr', faults: ['frozen'] }],
  each: (context): (Claimed | DecisionRecord)[] => [
    ...claimedFaults(context),
    ...standaloneRecords(context.repo),
  ],
  judge: (subject, { repo }) => ('faults' in subject ? subject.faults : rewritten(subject, repo)),
})

function rewritten({ path, document, title }: DecisionRecord, repo: Repository): Problem[] {
  if (repo.changes.get(path) !== 'edited') return []
  const [before, ...merged] = repo.parents.map((parent) => parent.document(path))
  if (before?.read(FACTS).status?.class !== 'accepted') return []
  const gone = absentFrom(document.tree, decisionTexts(before.tree))
  const goneAlready = new Set(merged.flatMap((other) => (other ? absentFrom(other.tree, gone) : [])))
  const first = gone.find((text) => !goneAlready.has(text))
  if (first === undefined) return []
  return [
    {
      message: `the accepted decision no longer says ${quote(wordsGone(document.tree, first))}; restore that, and add an amendment or write a successor record`,
      at: title?.at,
      subject: 'decision',
      ...LENIENT,
    },
  ]
}
