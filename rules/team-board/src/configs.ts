// The files that configure agents, as they are written.
import { AS_JSON, type Data, type Document, type Entry, type Repository } from '@agency-lint/engine/rules'
import { type KINDS, placesOf, settings } from './board.ts'

export interface Config {
  path: string
  /** `undefined` if the global config is absent. */
  data: Data | undefined
  /** A team's or a template's. The global config has none. */
  entry?: Entry
}

export function globalConfig(repo: Repository): (Config & { document: Document | undefined })[] {
  const path = placesOf(repo.optionsOf(settings)).globalConfig
  if (path === undefined) return []
  const document = repo.document(path)
  return [{ path, document, data: document?.read(AS_JSON) }]
}

export const configsOfKind = (repo: Repository, kind: typeof KINDS.team | typeof KINDS.template): Config[] =>
  repo.entries(kind).map((entry) => ({ path: entry.path, data: entry.document.data, entry }))
