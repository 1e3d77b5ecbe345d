// Who supersedes whom, from the declarations of both sides.
import { groupBy, memoize, remember, type Repository, type Span } from '@agency-lint/engine/rules'
import { standaloneRecords, type DecisionRecord } from './records.ts'
import { targetOf } from './targets.ts'

export interface Pair {
  successor: DecisionRecord
  predecessor: DecisionRecord
  /** Where each of the two declares it, if it does. */
  inSuccessor?: Span
  inPredecessor?: Span
}

const stemsIn = (text: string): string[] => text.toLowerCase().match(/(?<!\p{L})(?!adr)\p{L}{3,5}/gu) ?? []

/** A gloss that has no word of the record's title speaks of one thing in it. A title of a word or two says too little. */
function namesPart(gloss: string | undefined, { title, name }: DecisionRecord): boolean {
  const [said, own] = [stemsIn(gloss ?? ''), new Set(stemsIn(`${title?.text ?? ''} ${name.slug}`))]
  return said.length > 0 && own.size > 2 && !said.some((stem) => own.has(stem))
}

/** One partial declaration, on either side, makes a pair partial, and no check asks anything of those. */
const fullPairs = memoize((repo: Repository) => {
  const pairs = new Map<string, Pair>()
  const partial = new Set<Pair>()
  for (const record of standaloneRecords(repo)) {
    for (const declaration of record.declarations) {
      const other = targetOf(declaration.reference, record, repo)
      // "Supersedes the first draft of ADR-7", in ADR-7.
      if (typeof other !== 'object' || (other === record && !declaration.isPlain)) continue
      const isOld = declaration.role === 'successor'
      const [successor, predecessor] = isOld ? [other, record] : [record, other]
      const pair = remember(pairs, `${successor.path}\0${predecessor.path}`, (): Pair => ({
        successor,
        predecessor,
      }))
      pair[isOld ? 'inPredecessor' : 'inSuccessor'] ??= declaration.at
      if (declaration.isPartial || (!isOld && namesPart(declaration.gloss, other))) partial.add(pair)
    }
  }
  const full = [...pairs.values()].filter((pair) => !partial.has(pair))
  return {
    bySuccessor: groupBy(full, ({ successor }) => successor),
    byPredecessor: groupBy(full, ({ predecessor }) => predecessor),
  }
})

/** The full pairs in which `record` is the new one. */
export const supersessionsBy = (record: DecisionRecord, repo: Repository): Pair[] =>
  fullPairs(repo).bySuccessor.get(record) ?? []

/** The full pairs in which `record` is the old one. */
export const supersessionsOf = (record: DecisionRecord, repo: Repository): Pair[] =>
  fullPairs(repo).byPredecessor.get(record) ?? []
