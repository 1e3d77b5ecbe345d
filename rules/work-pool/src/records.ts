// The kinds that the preset declares, as the checks of this pack ask for them.
import { isWithin, tablesWith, type Entry, type Repository } from '@agency-lint/engine/rules'
import { layoutOf } from './layout.ts'

export const ITEM = 'pool-item'
export const FINDING = 'pool-finding'
export const PLAN = 'pool-plan'
export const DECISION = 'pool-decision'
export const MANIFEST = 'pool-manifest'
export const MAP_ROW = 'pool-map-row'
/** A row of the table that states layers a second time. */
export const INDEX_ROW = 'pool-index-row'

export const ACTIVE = { key: 'status', in: ['planned', 'in-progress', 'human-review', 'deferred'] }
export const BUCKET = { key: 'type', in: ['issue-bucket'] }

export const isArchived = ({ path }: Entry, repo: Repository): boolean =>
  isWithin(path, layoutOf(repo).archive)

export const live = (repo: Repository, kind: string): Entry[] =>
  repo.entries(kind).filter((entry) => !isArchived(entry, repo))

/** Without the registry's table nobody knows which items there are, so none counts as unknown or gone. */
export function hasRegistry(repo: Repository): boolean {
  const registry = repo.document(layoutOf(repo).registry)
  return registry !== undefined && tablesWith(registry, ['workId']).length > 0
}

/** The entries that the values of `key` name without doubt. */
export const targetsOf = (entry: Entry, key: string, repo: Repository): Entry[] =>
  repo.graph.edgesIn(entry).flatMap((edge) => (edge.key === key && edge.target?.main) || [])

/** `@quay/fares` is `fares`. */
export const shortName = (name: string): string => name.replace(/^@[^/]*\//, '')

/** For messages: `item 002`, `finding F007`, `the plan`. */
export function nameOf({ kind, fields }: Entry): string {
  const id = kind.id && fields.text(kind.id)
  return id ? `${kind.label ?? ''} ${id}` : `the ${kind.label ?? ''}`
}
