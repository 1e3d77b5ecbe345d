// The supersessions that the old record knows nothing of.
import { groupBy, memoize, unique, type Repository } from '@agency-lint/engine/rules'
import { isHabit } from './habit.ts'
import { mentions } from './mentions.ts'
import { supersessionsOf, type Pair } from './pairs.ts'
import { isLive, logsOf, type DecisionRecord } from './records.ts'
import { recordsNamed } from './targets.ts'

const oneSided = memoize((repo: Repository) => {
  const pairs = logsOf(repo).flatMap(({ records }) => {
    const inForce = records
      .flatMap((old) => supersessionsOf(old, repo))
      .filter((pair) => isLive(pair.successor))
    const unknown = inForce.filter((pair) => !isKnown(pair, repo))
    // Some teams never touch a record again. One successor of many records is one act.
    return isHabit(successorsIn(unknown), successorsIn(inForce)) ? [] : unknown
  })
  return groupBy(pairs, ({ predecessor }) => predecessor)
})

const successorsIn = (pairs: readonly Pair[]): number =>
  unique(pairs.map(({ successor }) => successor)).length

function isKnown({ predecessor: old, successor, inPredecessor }: Pair, repo: Repository): boolean {
  if (inPredecessor ?? (old === successor || mentions(old, successor, repo))) return true
  // A reader who follows the successors that it names may arrive there too.
  const named = recordsNamed(old.statusReferences, old, repo)
  const reached = new Set(
    supersessionsOf(old, repo)
      .filter((pair) => pair.inPredecessor ?? named.includes(pair.successor))
      .map((pair) => pair.successor),
  )
  for (const record of reached) for (const pair of supersessionsOf(record, repo)) reached.add(pair.successor)
  return reached.has(successor)
}

export const isUnaware = (old: DecisionRecord, successor: DecisionRecord, repo: Repository): boolean =>
  (oneSided(repo).get(old) ?? []).some((pair) => pair.successor === successor)
