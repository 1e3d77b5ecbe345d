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
import { MENTIONS } from './standalone/mentions.ts'
import { supersessionsOf } from './standalone/pairs.ts'
import { isLive, pathFrom, standaloneRecords, type DecisionRecord } from './standalone/records.ts'
import { recordsNamed, targetOf } from './standalone/targets.ts'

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
      'the status only if the old record itself declares it in full. An explanation, a URL or a mention of a later record will do for a successor.',
    example: {
      given: agencyRecord(OFFSETS, { adr_supersedes: '[ADR-0001]' }),
      failing: agencyRecord(UTC, { adr_superseded_by: '[ADR-0002]' }),
      passing: agencyRecord(UTC, { adr_status: 'Superseded', adr_superseded_by: '[ADR-0002]' }),
    },
  },
  each: ({ repo }): (Entry | DecisionRecord)[] => [...agencyRecords(repo), ...standaloneRecords(repo)],
  judge: (record, { repo }) =>
    'log' in record
      ? inLog(record, repo).map((problem) => ({ ...problem, ...LENIENT }))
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

function inLog(record: DecisionRecord, repo: Repository): Problem[] {
  const { status } = record
  const inForce = supersessionsOf(record, repo).filter(({ successor }) => isLive(successor))
  if (status?.class === 'superseded')
    return inForce.length > 0 || tellsWhatFollowed(record, repo)
      ? []
      : [{ ...orphaned('link its successor in the status'), at: status.at }]
  if ((status?.class !== 'accepted' && status?.class !== 'proposed') || /\bpart/i.test(status.text)) return []
  const successors = inForce
    .filter(({ inPredecessor }) => inPredecessor)
    .map(({ successor }) => pathFrom(record, successor))
  const advice = 'change the status to superseded, or say which part is'
  return successors.length > 0 ? [{ ...outdated(quote(status.text), successors, advice), at: status.at }] : []
}

/** Whether a superseded record says what became of it, in words or by any reference. */
function tellsWhatFollowed(record: DecisionRecord, repo: Repository): boolean {
  const { isExplained, statusReferences, declarations, document } = record
  const successors = declarations.flatMap(({ role, reference }) => (role === 'successor' ? reference : []))
  return (
    isExplained ||
    [...statusReferences, ...successors].some((reference) => targetOf(reference, record, repo)) ||
    recordsNamed(document.read(MENTIONS), record, repo).some(
      ({ name }) => Number(name.digits) > Number(record.name.digits),
    )
  )
}
