// The join between mechanisms and checks: a check reports the faults that it claims.
import type { Context, Problem } from '../checks/check.ts'
import type { Kind } from '../model/kind.ts'
import type { Repository } from '../model/repository.ts'
import { conditionsMet } from '../model/requirements.ts'
import { groupBy, toList, unique } from '../util/collections.ts'
import { memoize, remember } from '../util/memo.ts'
import { listOf } from '../util/wording.ts'
import { claimantOf, claimantsOf } from './bids.ts'
import { cycles } from './cycles.ts'
import { edges } from './edges.ts'
import { forbidden } from './forbidden.ts'
import { frozen } from './frozen.ts'
import { ids } from './ids.ts'
import { indexes } from './indexes.ts'
import { inverses } from './inverses.ts'
import { maturity } from './maturity.ts'
import type { Fault, Mechanism } from './mechanism.ts'
import { mentions } from './mentions.ts'
import { paths } from './paths.ts'
import { schema } from './schema.ts'
import { sections } from './sections.ts'
import { siblings } from './siblings.ts'
import { syntax } from './syntax.ts'
import { transitions } from './transitions.ts'

const MECHANISMS = [
  syntax,
  paths,
  schema,
  sections,
  forbidden,
  siblings,
  ids,
  edges,
  maturity,
  mentions,
  cycles,
  inverses,
  indexes,
  transitions,
  frozen,
]

/** A file or folder, and the faults on it that the check at hand claims. */
export interface Claimed {
  path: string
  faults: Fault[]
}

const foundIn = memoize<Repository, Map<string, Fault[]>>(() => new Map())

const faultsOf = (repo: Repository, kind: Kind, mechanism: Mechanism): Fault[] =>
  remember(foundIn(repo), `${kind.name} ${mechanism.faults.join()}`, () =>
    [...mechanism.find(kind, repo)].filter((fault) => !isCascade(fault)).map(withTier),
  )

/** What may change is up to the state at the base, or a change of state could excuse itself. */
function withTier(fault: Fault): Fault {
  const entry = ['frozen', 'transition', 'skipped'].includes(fault.fault) ? fault.related?.[0] : fault.entry
  const declaredTier = entry?.kind.when && conditionsMet(entry).findLast(({ tier }) => tier)?.tier
  return declaredTier ? { ...fault, declaredTier } : fault
}

/** A document that lacks its frontmatter has that one fault. */
const isCascade = ({ fault, path, entry }: Fault): boolean =>
  fault !== 'unreadable' &&
  entry?.path === path &&
  entry.kind.isConfigured === true &&
  entry.problem !== undefined

/** All that the mechanisms find in a kind, whichever check would report it. */
export const faultsIn = (repo: Repository, kind: Kind): Fault[] =>
  MECHANISMS.flatMap((mechanism) => (mechanism.appliesTo(kind) ? faultsOf(repo, kind, mechanism) : []))

const mechanismsByCheck = memoize((repo: Repository) =>
  memoize((kind: Kind) => {
    const byCheck = new Map<string, Mechanism[]>()
    for (const mechanism of MECHANISMS.filter((candidate) => candidate.appliesTo(kind))) {
      for (const name of new Set(mechanism.faults.flatMap((fault) => claimantsOf(repo, kind, fault))))
        remember(byCheck, name, () => []).push(mechanism)
    }
    return byCheck
  }),
)

const filesByKinds = memoize<Repository, Map<string, Claimed[]>>(() => new Map())

/** Shared by all checks of the same kinds, since few files have any fault. */
const filesOf = (repo: Repository, kinds: readonly Kind[]): Claimed[] =>
  remember(filesByKinds(repo), kinds.map(({ name }) => name).join('\0'), () =>
    unique(kinds.flatMap(({ name }) => repo.entries(name).map(({ path }) => path))).map((path) => ({
      path,
      faults: [],
    })),
  )

/** The `each` of a check that has `claims`: every file that could have one, with those that it has. */
export function claimedFaults({ repo, check }: Pick<Context, 'repo' | 'check'>): readonly Claimed[] {
  const faults: Fault[] = []
  // A file may be of several kinds, and what more than one of them finds is said once.
  const finders = new Map<string, Kind>()
  const isFirst = (kind: Kind, { path, at, message }: Fault): boolean =>
    remember(finders, [path, at?.start, message].join(), () => kind) === kind
  const kinds = repo.kinds.filter((kind) => {
    const mechanisms = mechanismsByCheck(repo)(kind).get(check.name) ?? []
    for (const mechanism of mechanisms) {
      for (const fault of faultsOf(repo, kind, mechanism))
        if (claimantOf(repo, kind, fault) === check.name && isFirst(kind, fault)) faults.push(fault)
    }
    return mechanisms.length > 0
  })
  const all = filesOf(repo, kinds)
  if (faults.length === 0) return all
  const byPath = groupBy(faults, ({ path }) => path)
  return [
    ...all.filter(({ path }) => !byPath.has(path)),
    ...[...byPath].map(([path, own]) => ({ path, faults: own })),
  ]
}

/** One problem for all the top-level keys that a file lacks. Other faults stay as they are. */
export function listMissingKeys({ faults }: Claimed): Problem[] {
  const missing = faults.filter(
    ({ fault, key, subject, at }) => fault === 'required' && subject === key && !at,
  )
  const keys = missing.map(({ key = '' }) => key)
  const named = missing.map(({ key = '', remark }) => (remark ? `${key} (${remark})` : key))
  const message = `${listOf(named)} ${keys.length === 1 ? 'is missing; add it' : 'are missing; add them'}`
  const listed = {
    message,
    subject: keys,
    fix: missing.flatMap(({ fix }) => toList(fix)),
    declaredTier: missing[0]?.declaredTier,
  }
  return [...(keys.length > 0 ? [listed] : []), ...faults.filter((fault) => !missing.includes(fault))]
}

/** For a check whose faults have a fix that would be wrong there. */
export const withoutFix = (fault: Fault): Fault => ({ ...fault, fix: undefined })
