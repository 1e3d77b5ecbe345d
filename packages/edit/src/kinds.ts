// What the declared kinds say about a document, also one that is of none.
import {
  formatOf,
  hasLabels,
  lookUp,
  type Conventions,
  type Document,
  type EdgeRule,
  type Entry,
  type Fields,
  type Kind,
  type Repository,
} from '@agency-lint/engine'

/** The first answer that any preset's conventions give. */
export const askConventions = <Answer>(
  { policy }: Repository,
  ask: (conventions: Conventions) => Answer | undefined,
): Answer | undefined => policy.conventions.map(ask).find((answer) => answer !== undefined)

/** The kinds that govern it as a whole; without any, the one that its `type` names. */
export function kindsOf(repo: Repository, { path, fields }: Document): Kind[] {
  const own = repo.entriesIn(path).flatMap(({ kind }) => (kind.read ? [] : kind))
  return own.length > 0 ? own : repo.kinds.filter(({ name }) => name === fields.text('type'))
}

/** The rule of a link key. Those of a preset's conventions apply in every file. */
export const edgeRuleOf = (repo: Repository, document: Document, key: string): EdgeRule | undefined =>
  kindsOf(repo, document)
    .map(({ edges }) => lookUp(edges, key))
    .find(Boolean) ?? askConventions(repo, ({ edges }) => lookUp(edges, key))

export const slugOf = (repo: Repository, document: Document): string | undefined =>
  document.fields.text('slug') ?? askConventions(repo, (one) => one.slugOf?.(document))

/** Every file that can contain a link, those that the config keeps out of reports included. */
export const markdownOf = (repo: Repository): Document[] =>
  repo.documentsAt(repo.paths.filter((path) => formatOf(path) === 'markdown'))

/** The document as the kinds of the config have it. */
export const ownEntries = (repo: Repository, { path }: Document): Entry[] =>
  repo.entriesIn(path).filter(({ kind }) => kind.isConfigured)

/** Its keys, with those that a kind takes from its path or its body. */
export const fieldsOf = (repo: Repository, document: Document): Fields =>
  ownEntries(repo, document)[0]?.fields ?? document.fields

/** Its labelled lines, if a kind takes those for its keys. */
export const labelsIn = (repo: Repository, document: Document): Fields | undefined =>
  ownEntries(repo, document).find(({ kind }) => hasLabels(kind, document))?.stated

/** Whether a kind of the config knows the entry by that id. */
export const hasId = ({ id, kind }: Entry, name: string): boolean => id === (kind.normalise?.(name) ?? name)
