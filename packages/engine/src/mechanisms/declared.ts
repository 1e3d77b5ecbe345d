// The join between mechanisms and checks: a check reports the faults that kinds route to it by name.
import type { Context, Problem } from '../checks/check.ts'
import { GENERAL_CHECKS, type FaultName, type Route } from '../model/faults.ts'
import type { Kind } from '../model/kind.ts'
import type { Repository } from '../model/repository.ts'
import { toList } from '../util/collections.ts'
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

function mayRoute(kind: Kind, fault: FaultName, name: string): boolean {
  const routes = routesFor(kind, fault)
  const last = routes.findIndex(({ keys, keywords, files }) => !keys && !keywords && !files)
  return routes.slice(0, last + 1).some(({ by }) => by === name)
}

/** The `each` of a check that reports declared faults: every file that could have one, with those that it has. */
export function routedFaults({ repo, check }: Pick<Context, 'repo' | 'check'>): Routed[] {
  const subjects = new Map<string, Routed>()
  const subjectAt = (path: string): Routed => remember(subjects, path, () => ({ path, faults: [] }))
  for (const kind of repo.kinds) {
    for (const mechanism of MECHANISMS) {
      if (!mechanism.appliesTo(kind) || !mechanism.faults.some((fault) => mayRoute(kind, fault, check.name)))
        continue
      for (const { path } of repo.entries(kind.name)) subjectAt(path)
      for (const fault of faultsOf(repo, kind, mechanism)) {
        const route = routesFor(kind, fault.fault).find((candidate) => fits(candidate, fault))
        if (route?.by === check.name) subjectAt(fault.path).faults.push(fault)
      }
    }
  }
  return [...subjects.values()]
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
