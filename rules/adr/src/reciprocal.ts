import { defineCheck, type Entry, type Problem, type Repository } from '@agency-lint/engine/rules'
import { idOf } from './agency/records.ts'
import { agencyRecord, OFFSETS, UTC } from './examples.ts'
import { isWild, LENIENT } from './standalone/entries.ts'
import { stemOf } from './standalone/names.ts'
import { supersessionsOf } from './standalone/pairs.ts'
import { isLive, pathFrom, standaloneRecordAt } from './standalone/records.ts'
import { recordsAmong, targetOf } from './standalone/targets.ts'

export default defineCheck({
  code: 'ADR.A.4.6',
  name: 'adr/reciprocal',
  tier: 'strict',
  docs: {
    summary: 'Both records of a supersession know of it.',
    details:
      'It is reported on the record that lacks the entry. In the `agency` layout `adr_supersedes` and ' +
      '`adr_superseded_by` mirror each other, whatever the status.\n\n' +
      'In other logs this is a warning, and only for an old record whose status does not refer to a successor that ' +
      'is in force and replaces it in full. The other direction is `adr/successor-silent`.',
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
      const problem = isWild(entry) ? inTheWild(entry, claimant, repo) : inAgency(entry, claimant, key)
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

function inTheWild(silent: Entry, claimant: Entry, repo: Repository): Problem | undefined {
  const [old, successor] = [standaloneRecordAt(repo, silent.path), standaloneRecordAt(repo, claimant.path)]
  if (!old || !successor || old === successor || !isLive(successor)) return undefined
  const isRetired = old.status?.class === 'superseded'
  const mentioned = recordsAmong(
    [...old.statusReferences, ...(isRetired ? old.bannerReferences : [])],
    old,
    repo,
  )
  // A link that was not moved along with the record is reported as such.
  const references = [...old.statusReferences, ...old.declarations.flatMap((one) => one.references)]
  if (
    references.some((one) => stemOf(one.written) === successor.stem && targetOf(one, old, repo) === 'missing')
  )
    return undefined
  // A reader who follows the successors that it names may arrive there too.
  const reached = new Set(
    supersessionsOf(old, repo)
      .filter((pair) => pair.inPredecessor ?? mentioned.includes(pair.successor))
      .map((pair) => pair.successor),
  )
  for (const record of reached) for (const pair of supersessionsOf(record, repo)) reached.add(pair.successor)
  if (mentioned.includes(successor) || reached.has(successor)) return undefined
  const advice = isRetired
    ? 'link that one in its status'
    : 'make its status "Superseded by" with a link to that one'
  return {
    message: `${pathFrom(old, successor)} supersedes this record, which does not say so; ${advice}`,
    ...LENIENT,
  }
}
