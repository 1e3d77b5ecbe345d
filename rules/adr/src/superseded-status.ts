import {
  defineCheck,
  listOf,
  quote,
  type Entry,
  type Problem,
  type Repository,
} from '@agency-lint/engine/rules'
import { agencyRecords, idOf, successorsInForce } from './agency/records.ts'
import { agencyRecord, OFFSETS, UTC } from './examples.ts'
import { LENIENT } from './standalone/entries.ts'
import { supersessionsOf } from './standalone/pairs.ts'
import { isLive, pathFrom, standaloneRecords, type DecisionRecord } from './standalone/records.ts'
import { recordsAmong, targetOf } from './standalone/targets.ts'

export default defineCheck({
  code: 'ADR.A.4.3',
  name: 'adr/superseded-status',
  tier: 'strict',
  docs: {
    summary:
      'A record that has a successor in force says that it is superseded, and one that says so has a successor.',
    details:
      'In `decisions/` of the `agency` preset, a successor is in force when it is Accepted or Superseded.\n\n' +
      'In other logs this is a warning. A successor is in force unless it is proposed or rejected, and counts against ' +
      'the status only if the old record itself declares it in full. Any reference in the status, a URL too, will do for a successor.',
    example: {
      given: agencyRecord(OFFSETS, { adr_supersedes: '[ADR-0001]' }),
      failing: agencyRecord(UTC, { adr_superseded_by: '[ADR-0002]' }),
      passing: agencyRecord(UTC, { adr_status: 'Superseded', adr_superseded_by: '[ADR-0002]' }),
    },
  },
  each: ({ repo }): (Entry | DecisionRecord)[] => [...agencyRecords(repo), ...standaloneRecords(repo)],
  judge: (record, { repo }) =>
    'log' in record
      ? inTheWild(record, repo).map((problem) => ({ ...problem, ...LENIENT }))
      : inAgency(record, repo),
})

const outdated = (status: string, successors: readonly string[], advice: string): Problem => ({
  message: `the record is ${status}, but ${listOf(successors)} ${successors.length === 1 ? 'supersedes' : 'supersede'} it; ${advice}`,
  subject: 'outdated',
})

const orphaned = (advice: string): Problem => ({
  message: `the record is superseded, but does not say by what; ${advice}, or call it deprecated if there is none`,
})

function inAgency(record: Entry, repo: Repository): Problem[] {
  const at = record.at('adr_status')
  const successors = record.state === 'Accepted' ? successorsInForce(record, repo).map(idOf) : []
  if (successors.length > 0)
    return [{ ...outdated('Accepted', successors, 'set adr_status to Superseded'), at }]
  const namesNone = record.knows('adr_superseded_by') && record.values('adr_superseded_by').length === 0
  return record.state === 'Superseded' && namesNone
    ? [{ ...orphaned('add its successor to adr_superseded_by'), at }]
    : []
}

function inTheWild(record: DecisionRecord, repo: Repository): Problem[] {
  const { status, declarations, statusReferences } = record
  const inForce = supersessionsOf(record, repo).filter(({ successor }) => isLive(successor))
  if (status?.class === 'superseded') {
    const references = [
      ...statusReferences,
      ...declarations.flatMap((one) => (one.role === 'successor' ? one.references : [])),
    ]
    const hasSuccessor =
      inForce.length > 0 ||
      references.some((reference) => targetOf(reference, record, repo)) ||
      recordsAmong(record.bannerReferences, record, repo).some(
        ({ name }) => Number(name.digits) > Number(record.name.digits),
      )
    return hasSuccessor ? [] : [{ ...orphaned('link its successor in the status'), at: status.at }]
  }
  if ((status?.class !== 'accepted' && status?.class !== 'proposed') || /\bpart/i.test(status.text)) return []
  const successors = inForce
    .filter(({ inPredecessor }) => inPredecessor)
    .map(({ successor }) => pathFrom(record, successor))
  const advice = 'change the status to superseded, or say which part is'
  return successors.length > 0 ? [{ ...outdated(quote(status.text), successors, advice), at: status.at }] : []
}
