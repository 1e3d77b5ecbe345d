// What the declared kinds say about a document, also one that is of none.
import {
  formatOf,
  lookUp,
  whyFrozen,
  type Document,
  type EdgeRule,
  type Kind,
  type Repository,
} from '@agency-lint/engine'
import { EDGES } from '@agency-lint/presets/agency/kinds'
import { frozenStateOf } from './agency/tiers.ts'

/** The kinds that govern it as a whole; without any, the one that its `type` names. */
export function kindsOf(repo: Repository, { path, fields }: Document): Kind[] {
  const own = repo.entriesIn(path).flatMap(({ kind }) => (kind.read ? [] : kind))
  return own.length > 0 ? own : repo.kinds.filter(({ name }) => name === fields.text('type'))
}

/** The rule of a link key. Those of the agency layout hold in every file. */
export const edgeRuleOf = (repo: Repository, document: Document, key: string): EdgeRule | undefined =>
  kindsOf(repo, document)
    .map(({ edges }) => lookUp(edges, key))
    .find(Boolean) ?? lookUp<EdgeRule>(EDGES, key)

/** Whether it is in a frozen state, in which it may be neither reworded nor moved. */
export const isFrozen = (repo: Repository, document: Document): boolean =>
  frozenStateOf(document) !== undefined ||
  repo.entriesIn(document.path).some((entry) => entry.isFrozen && !entry.span)

/** Why `key`, or without one the body, may not change. It follows the file's path in a message. */
export function whyKept(repo: Repository, document: Document, key?: string): string | undefined {
  const state = frozenStateOf(document)
  return state
    ? `is ${state}, and so frozen; write a successor record instead`
    : whyFrozen(repo, document.path, key)
}

/** Every file that can hold a link, those that the config keeps out of reports included. */
export const markdownOf = (repo: Repository): Document[] =>
  repo.paths.filter((path) => formatOf(path) === 'markdown').flatMap((path) => repo.document(path) ?? [])
