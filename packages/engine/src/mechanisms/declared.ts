// The join between mechanisms and checks: a check reports the faults that kinds route to it by name.
import type { Context, Problem } from '../checks/check.ts'
import { GENERAL_CHECKS, type FaultName, type Route } from '../model/faults.ts'
import type { Kind } from '../model/kind.ts'
import type { Repository } from '../model/repository.ts'
import { groupBy, toList, unique } from '../util/collections.ts'
import { globMatcher } from '../util/globs.ts'
import { memoize, remember } from '../util/memo.ts'
import { listOf } from '../util/wording.ts'
import { cycles } from './cycles.ts'
import { edges } from './edges.ts'
import { frozen } from './frozen.ts'
import { ids } from './ids.ts'
import { indexes } from './indexes.ts'
import { inverses } from './inverses.ts'
import type { Fault, Mechanism } from './mechanism.ts'
import { schema } from './schema.ts'
import { sections } from './sections.ts'
import { siblings } from './siblings.ts'
import { syntax } from './syntax.ts'
import { transitions } from './transitions.ts'

const MECHANISMS = [
  syntax,
  schema,
  sections,
  siblings,
  ids,
  edges,
  cycles,
  inverses,
  indexes,
  transitions,
  frozen,
]

/** A file or folder, and the faults on it that are routed to the check at hand. */
export interface Routed {
  path: string
  faults: Fault[]
}

const foundIn = memoize<Repository, Map<string, Fault[]>>(() => new Map())

const faultsOf = (repo: Repository, kind: Kind, mechanism: Mechanism): Fault[] =>
  remember(foundIn(repo), `${kind.name} ${mechanism.faults.join()}`, () => [...mechanism.find(kind, repo)])

const routesFor = (kind: Kind, fault: FaultName): Route[] => [
  ...(kind.routes ?? []).filter(({ faults }) => faults?.includes(fault) ?? true),
  { by: GENERAL_CHECKS[fault] },
]

const fits = ({ keys, keywords, files }: Route, { key = '', keyword = '', path }: Fault): boolean =>
  (keys?.includes(key) ?? true) &&
  (keywords?.includes(keyword) ?? true) &&
  (files === undefined || globMatcher(files)(path))

/** The checks that a fault of this name can reach: those of its routes, up to the first without a condition. */
function checksFor(kind: Kind, fault: FaultName): (string | null)[] {
  const routes = routesFor(kind, fault)
  const last = routes.findIndex(({ keys, keywords, files }) => !keys && !keywords && !files)
  return routes.slice(0, last + 1).map(({ by }) => by)
}

const mechanismsByCheck = memoize((kind: Kind) => {
  const byCheck = new Map<string | null, Mechanism[]>()
  for (const mechanism of MECHANISMS.filter((candidate) => candidate.appliesTo(kind))) {
    for (const name of new Set(mechanism.faults.flatMap((fault) => checksFor(kind, fault))))
      remember(byCheck, name, () => []).push(mechanism)
  }
  return byCheck
})

const filesByKinds = memoize<Repository, Map<string, Routed[]>>(() => new Map())

/** Shared by all checks of the same kinds, since few files have any fault. */
const filesOf = (repo: Repository, kinds: readonly Kind[]): Routed[] =>
  remember(filesByKinds(repo), kinds.map(({ name }) => name).join('\0'), () =>
    unique(kinds.flatMap(({ name }) => repo.entries(name).map(({ path }) => path))).map((path) => ({
      path,
      faults: [],
    })),
  )

/** The `each` of a check that reports declared faults: every file that could have one, with those that it has. */
export function routedFaults({ repo, check }: Pick<Context, 'repo' | 'check'>): readonly Routed[] {
  const faults: Fault[] = []
  // A file may be of several kinds, and what more than one of them finds is said once.
  const finders = new Map<string, Kind>()
  const isFirst = (kind: Kind, { path, at, message }: Fault): boolean =>
    remember(finders, [path, at?.start, message].join(), () => kind) === kind
  const kinds = repo.kinds.filter((kind) => {
    const mechanisms = mechanismsByCheck(kind).get(check.name) ?? []
    for (const mechanism of mechanisms) {
      const isRouted = (fault: Fault): boolean =>
        routesFor(kind, fault.fault).find((route) => fits(route, fault))?.by === check.name
      for (const fault of faultsOf(repo, kind, mechanism))
        if (isRouted(fault) && isFirst(kind, fault)) faults.push(fault)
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

/** Spread into a check that reports its faults as they are. It offers their fixes if its docs describe one. */
export const declared = {
  each: routedFaults,
  judge: ({ faults }: Routed, { check }: Pick<Context, 'check'>): Problem[] =>
    check.docs.fix ? faults : faults.map((fault) => ({ ...fault, fix: undefined })),
}

/** One problem for all the top-level keys that a file lacks. Other faults stay as they are. */
export function listMissingKeys({ faults }: Routed): Problem[] {
  const missing = faults.filter(
    ({ fault, key, subject, at }) => fault === 'required' && subject === key && !at,
  )
  const keys = missing.map(({ key = '' }) => key)
  const message = `${listOf(keys)} ${keys.length === 1 ? 'is missing; add it' : 'are missing; add them'}`
  const listed = { message, subject: keys, fix: missing.flatMap(({ fix }) => toList(fix)) }
  return [...(keys.length > 0 ? [listed] : []), ...faults.filter((fault) => !missing.includes(fault))]
}
