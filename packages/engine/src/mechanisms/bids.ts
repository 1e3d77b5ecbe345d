// Which check gets a fault: the one with the most specific claim on it.
import { UserError } from '../errors.ts'
import type { Claim, FaultName } from '../model/faults.ts'
import type { Kind } from '../model/kind.ts'
import type { Repository } from '../model/repository.ts'
import { toList } from '../util/collections.ts'
import { globMatcher } from '../util/globs.ts'
import { memoize } from '../util/memo.ts'
import type { Fault } from './mechanism.ts'

/** A claim on the faults of one kind. */
interface Bid extends Omit<Claim, 'kind' | 'keys'> {
  keys: readonly string[] | undefined
  /** Absent where the kind leaves the fault unreported. */
  check: string | undefined
  rank: number
}

const rankOf = ({ kind, faults, files, keys, keywords }: Claim): number =>
  [kind, faults, files, keys, keywords].reduce<number>((rank, given) => 2 * rank + (given ? 1 : 0), 0)

/** A user's kind may have the name of one whose preset is off. */
const appliesTo = ({ kind: wanted }: Claim, { name, family, isConfigured }: Kind): boolean =>
  wanted === undefined || (!isConfigured && toList(wanted).some((one) => one === name || one === family))

/** The most specific first. A check that is off keeps its claims, so that no other reports in its place. */
const bidsByKind = memoize((repo: Repository) => {
  const claims = repo.policy.rules.flatMap(({ check }) =>
    (check.claims ?? []).map((claim) => ({ claim, check: check.name })),
  )
  const bidsOn = (kind: Kind): Bid[] =>
    [
      ...(kind.unreported ?? []).map((claim) => ({ claim: { ...claim, kind: kind.name }, check: undefined })),
      ...claims.filter(({ claim }) => appliesTo(claim, kind)),
    ]
      .map(({ claim, check }) => {
        const keys = typeof claim.keys === 'function' ? claim.keys(repo) : claim.keys
        return { ...claim, keys, check, rank: rankOf(claim) }
      })
      .sort((a, b) => b.rank - a.rank)
  return new Map(repo.kinds.map((kind) => [kind, bidsOn(kind)]))
})

const bidsFor = (repo: Repository, kind: Kind, fault: FaultName): Bid[] =>
  (bidsByKind(repo).get(kind) ?? []).filter(({ faults }) => faults?.includes(fault) ?? true)

/** The name of the check that reports a fault, if any does. */
export const claimantOf = (
  repo: Repository,
  kind: Kind,
  { fault, key = '', keyword = '', path }: Fault,
): string | undefined =>
  bidsFor(repo, kind, fault).find(
    ({ keys, keywords, files }) =>
      (keys?.includes(key) ?? true) &&
      (keywords?.includes(keyword) ?? true) &&
      (files === undefined || globMatcher(files)(path)),
  )?.check

/** The checks that a fault of this name can reach: those that bid, up to the first that sets no condition. */
export function claimantsOf(repo: Repository, kind: Kind, fault: FaultName): string[] {
  const bids = bidsFor(repo, kind, fault)
  const last = bids.findIndex(({ keys, keywords, files }) => !keys && !keywords && !files)
  return bids.slice(0, last === -1 ? undefined : last + 1).flatMap(({ check }) => check ?? [])
}

const overlap = (a: readonly string[] | undefined, b: readonly string[] | undefined): boolean =>
  !a || !b || a.some((item) => b.includes(item))

/** Otherwise the order in which checks happen to be listed would decide a fault's code. */
export function refuseTies(repo: Repository): void {
  for (const [kind, bids] of bidsByKind(repo)) {
    for (const [index, a] of bids.entries()) {
      const tie = bids
        .slice(index + 1)
        .find(
          (b) =>
            a.rank === b.rank &&
            a.check !== b.check &&
            overlap(a.faults, b.faults) &&
            overlap(a.keys, b.keys) &&
            overlap(a.keywords, b.keywords),
        )
      if (tie)
        throw new UserError(
          `${a.check ?? 'its declaration'} and ${tie.check ?? 'its declaration'} claim the same faults of the kind ${kind.name}; make one claim more specific`,
        )
    }
  }
}
