import { defineCheck, type Entry, type Problem, type Repository } from '@agency-lint/engine/rules'
import { idOf } from './agency/records.ts'
import { agencyRecord, OFFSETS, UTC } from './examples.ts'
import { isStandalone, LENIENT } from './standalone/entries.ts'
import { isUnaware } from './standalone/one-sided.ts'
import { pathFrom, standaloneRecordAt } from './standalone/records.ts'

export default defineCheck({
  code: 'ADR.A.4.6',
  name: 'adr/reciprocal',
  tier: 'strict',
  docs: {
    summary: 'Both records of a supersession know of it.',
    details:
      'It is reported on the record that lacks the entry. In the `agency` layout `adr_supersedes` and ' +
      '`adr_superseded_by` mirror each other, whatever the status.\n\n' +
      'In other logs this is a warning, and only for an old record that nowhere mentions a successor that is in force and ' +
      'replaces it in full. A log that habitually leaves old records untouched is not judged. The other direction is `adr/successor-silent`.',
    example: {
      given: agencyRecord(OFFSETS, { adr_status: 'Proposed', adr_supersedes: '[ADR-0001]' }),
      failing: agencyRecord(UTC),
      passing: agencyRecord(UTC, { adr_superseded_by: '[ADR-0002]' }),
    },
  },
  claims: [{ kind: 'record', faults: ['inverse'] }],
  *judge({ faults }, { repo }) {
    for (const { entry, related: [claimant] = [], key = '', at } of faults) {
      if (!entry || !claimant) continue
      const problem = isStandalone(entry) ? inLog(entry, claimant, repo) : inAgency(entry, claimant, key)
      if (problem) yield { ...problem, at }
    }
  },
})

function inAgency(silent: Entry, claimant: Entry, key: string): Problem | undefined {
  const inverse = key === 'adr_supersedes' ? 'adr_superseded_by' : 'adr_supersedes'
  const id = claimant.id
  // An id that is faulty, or that leads to a namesake, is reported where it stands.
  if (id === undefined || silent.values(inverse).includes(id)) return undefined
  return {
    message: `${id} has ${idOf(silent)} in ${key}; add ${id} to ${inverse} here`,
    subject: `${inverse} ${id}`,
  }
}

function inLog(silent: Entry, claimant: Entry, repo: Repository): Problem | undefined {
  const [old, successor] = [standaloneRecordAt(repo, silent.path), standaloneRecordAt(repo, claimant.path)]
  if (!old || !successor || !isUnaware(old, successor, repo)) return undefined
  const advice =
    old.status?.class === 'superseded'
      ? 'link that one in its status'
      : 'make its status "Superseded by" with a link to that one'
  return {
    message: `${pathFrom(old, successor)} supersedes this record, which does not say so; ${advice}`,
    ...LENIENT,
  }
}
