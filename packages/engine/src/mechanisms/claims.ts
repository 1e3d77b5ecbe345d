// The join between mechanisms and checks: a check reports the faults that it claims.
import type { Context, Problem } from '../checks/check.ts'
import type { Kind } from '../model/kind.ts'
import type { Repository } from '../model/repository.ts'
import { conditionsMet } from '../model/requirements.ts'
import { groupBy, toList } from '../util/collections.ts'
import { memoize, once, remember } from '../util/memo.ts'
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
  readonly faults: Fault[]
}

const withoutCascades = (faults: Iterable<Fault>): Fault[] =>
  [...faults].filter((fault) => !isCascade(fault)).map(withTier)

/** What one mechanism finds in one kind, worked out once for all the checks that claim some of it. */
interface Finder {
  kind: Kind
  /** The paths at fault, unless each has to be asked. */
  paths(): Iterable<string>
  at(path: string): readonly Fault[]
}

function finderOf(mechanism: Mechanism, kind: Kind, repo: Repository): Finder {
  if ('find' in mechanism) {
    const byPath = once(() => groupBy(withoutCascades(mechanism.find(kind, repo)), ({ path }) => path))
    return { kind, paths: () => byPath().keys(), at: (path) => byPath().get(path) ?? [] }
  }
  const known = new Map<string, readonly Fault[]>()
  const find = (path: string): Fault[] =>
    repo
      .entriesIn(path)
      .flatMap((entry) => (entry.kind === kind ? withoutCascades(mechanism.findIn(entry, repo)) : []))
  return { kind, paths: () => [], at: (path) => remember(known, path, () => find(path)) }
}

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
  MECHANISMS.filter((mechanism) => mechanism.appliesTo(kind)).flatMap((mechanism) =>
    'find' in mechanism
      ? withoutCascades(mechanism.find(kind, repo))
      : repo.entries(kind.name).flatMap((entry) => withoutCascades(mechanism.findIn(entry, repo))),
  )

const findersByCheck = memoize((repo: Repository) => {
  const byCheck = new Map<string, Finder[]>()
  for (const kind of repo.kinds) {
    for (const mechanism of MECHANISMS.filter((candidate) => candidate.appliesTo(kind))) {
      const finder = finderOf(mechanism, kind, repo)
      for (const name of new Set(mechanism.faults.flatMap((fault) => claimantsOf(repo, kind, fault))))
        remember(byCheck, name, () => []).push(finder)
    }
  }
  return byCheck
})

/** The `each` of a check that has `claims`: every file that could have one. Its faults are found when they are asked for. */
export function claimedFaults({ repo, check }: Pick<Context, 'repo' | 'check'>): readonly Claimed[] {
  const byKind = groupBy(findersByCheck(repo).get(check.name) ?? [], ({ kind }) => kind)
  const files = new Map<string, ClaimedFile>()
  for (const [kind, finders] of byKind) {
    const paths = new Set(repo.entries(kind.name).map(({ path }) => path))
    for (const finder of finders) {
      for (const path of finder.paths())
        if (finder.at(path).some((fault) => claimantOf(repo, kind, fault) === check.name)) paths.add(path)
    }
    for (const path of paths)
      files.set(
        path,
        new ClaimedFile(path, [...(files.get(path)?.finders ?? []), ...finders], check.name, repo),
      )
  }
  return [...files.values()]
}

class ClaimedFile implements Claimed {
  readonly path: string
  readonly finders: readonly Finder[]
  readonly #check: string
  readonly #repo: Repository

  constructor(path: string, finders: readonly Finder[], check: string, repo: Repository) {
    this.path = path
    this.finders = finders
    this.#check = check
    this.#repo = repo
  }

  get faults(): Fault[] {
    const faults: Fault[] = []
    // A file may be of several kinds, and what more than one of them finds is said once.
    let firstKinds: Map<string, Kind> | undefined
    for (const finder of this.finders) {
      const { kind } = finder
      for (const fault of finder.at(this.path)) {
        if (claimantOf(this.#repo, kind, fault) !== this.#check) continue
        const key = `${fault.at?.start ?? ''} ${fault.message}`
        if (remember((firstKinds ??= new Map<string, Kind>()), key, () => kind) === kind) faults.push(fault)
      }
    }
    return faults
  }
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
