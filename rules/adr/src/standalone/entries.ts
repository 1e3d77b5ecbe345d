// Hands a record of any dialect to the general mechanisms, as if it had one kind of frontmatter.
import {
  bareSpan,
  fromPlain,
  joinPath,
  NOWHERE,
  type Document,
  type Entry,
  type Field,
  type ParsedEntry,
  type Problem,
  type Repository,
  type Span,
  type Value,
} from '@agency-lint/engine/rules'
import type { Role } from './declarations.ts'
import { supersessionsBy, supersessionsOf } from './pairs.ts'
import { STANDALONE_KIND, standaloneRecordAt, type DecisionRecord } from './records.ts'
import { wasRemovedOnPurpose } from './removed.ts'
import { claimantsIn } from './rivals.ts'
import { targetOf } from './targets.ts'

export const isStandalone = (entry: Entry | undefined): boolean => entry?.kind.name === STANDALONE_KIND

/** For what a team's own conventions may explain: it blocks in the agency layout only. */
export const LENIENT = { tier: 'advisory' } satisfies Partial<Problem>

/**
 * - `id` is unique by run, series and number. A record that does not claim its number has none.
 * - `supersedes` has every full predecessor, whichever side declares it, so that it shows every cycle.
 * - `superseded_by` has the full successors that the record itself declares, so that it shows a silent old record.
 */
export function readEntry(document: Document, repo: Repository): ParsedEntry[] {
  const record = standaloneRecordAt(repo, document.path)
  if (!record) return []
  const { run, name, title, status } = record
  const top = bareSpan(title?.at ?? NOWHERE)
  const field = (key: string, value: Value): Field => ({ key, value, ...bareSpan(value) })
  const scalar = (key: string, text: string | undefined, at: Span = top): Field[] =>
    text === undefined ? [] : [field(key, fromPlain(text, at))]
  const list = (key: string, role: Role, items: Value[]): Field =>
    field(key, { type: 'list', items: [...items, ...missing(record, role, repo)], ...(status?.at ?? top) })

  const number = claimantsIn(record.log).has(record) ? name.number : undefined
  const fields = [
    ...scalar('id', number && joinPath(run, `${name.series.toUpperCase() || 'ADR'}-${number}`)),
    ...scalar('file', nameOf(record)),
    ...scalar('title', title?.text),
    ...scalar('status', status?.class, status?.at),
    list(
      'supersedes',
      'predecessor',
      supersessionsBy(record, repo).map(({ predecessor, inSuccessor }) =>
        fromPlain(nameOf(predecessor), inSuccessor ?? top),
      ),
    ),
    list(
      'superseded_by',
      'successor',
      supersessionsOf(record, repo).flatMap(({ successor, inPredecessor }) =>
        inPredecessor ? fromPlain(nameOf(successor), inPredecessor) : [],
      ),
    ),
  ]
  return [{ value: { type: 'mapping', fields, ...top } }]
}

/** No missing reference starts with a slash, so none can be taken for one of these. */
const nameOf = ({ path }: DecisionRecord): string => `/${path}`

/** What the declarations name in vain, as written, and each once. */
function missing(record: DecisionRecord, wanted: Role, repo: Repository): Value[] {
  const places = record.declarations
    .filter(({ role, reference }) => role === wanted && targetOf(reference, record, repo) === 'missing')
    .filter((declaration) => !wasRemovedOnPurpose(declaration, record, repo))
    .map(({ reference, at }) => [reference.written, at] as const)
  return [...new Map(places)].map(([written, at]) => fromPlain(written, at))
}
