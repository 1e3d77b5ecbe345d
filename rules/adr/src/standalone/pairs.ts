// Who supersedes whom, from the declarations of both sides.
import { groupBy, memoize, remember, type Repository, type Span } from '@agency-lint/engine/rules'
import { standaloneRecords, type DecisionRecord } from './records.ts'
import { recordsAmong } from './targets.ts'

export interface Pair {
  successor: DecisionRecord
  predecessor: DecisionRecord
  /** Where each of the two declares it, if it does. */
  inSuccessor?: Span
  inPredecessor?: Span
}

/** One partial declaration, on either side, makes a pair partial, and no check asks anything of those. */
const fullPairs = memoize((repo: Repository) => {
  const pairs = new Map<string, Pair>()
  const partial = new Set<Pair>()
  for (const record of standaloneRecords(repo)) {
    for (const { role, isPartial, references, at } of record.declarations) {
      for (const other of recordsAmong(references, record, repo)) {
        const [successor, predecessor] = role === 'successor' ? [other, record] : [record, other]
        const pair = remember(pairs, `${successor.path}\0${predecessor.path}`, (): Pair => ({
          successor,
          predecessor,
        }))
        pair[role === 'successor' ? 'inPredecessor' : 'inSuccessor'] ??= at
        if (isPartial) partial.add(pair)
      }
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
