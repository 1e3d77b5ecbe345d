// What follows when a document of one of the config's kinds gets another id.
import {
  mentionsOf,
  overlap,
  quote,
  replace,
  UserError,
  type Document,
  type Entry,
  type Mention,
  type Move,
  type Repository,
  type Span,
} from '@agency-lint/engine'
import { mayReword } from './prose.ts'
import type { Change } from './rewrite.ts'

/** A number keeps the zeros that it was padded with. */
export const padLike = (old: string, next: string): string =>
  /^0\d+$/.test(old) && /^\d+$/.test(next) ? String(BigInt(next)).padStart(old.length, '0') : next

/** The move of the file or folder whose name gives the entry's `key`, if one does. */
export function moveFor({ kind, path }: Entry, key: string, to: string): Move[] {
  const value = kind.path?.valuesIn(path)?.find((one) => one.key === key)
  if (!value) return []
  const end = value.offset + value.text.length
  const text = value.isNumber ? padLike(value.text, to) : to
  const next = path.slice(0, value.offset) + text + path.slice(end)
  if (!kind.path?.valuesIn(next)?.some((one) => one.key === key && one.text === text))
    throw new UserError(
      `with ${quote(to)} as its ${key}, ${path} would not fit ${kind.path?.written ?? ''}; use mv, or another name`,
    )
  const rest = path.slice(end).replace(/^[^/]*/, '').length
  return [{ from: path.slice(0, path.length - rest), to: next.slice(0, next.length - rest) }]
}

const mentionsNaming = (repo: Repository, documents: readonly Document[]): Mention[] =>
  repo.kinds
    .flatMap((kind) => mentionsOf(kind, repo))
    .filter(({ targets }) => targets.some(({ main }) => main && documents.includes(main.document)))

/** Mentions follow, but for those in frozen text and those that `others` rewrite already. */
export function mentionChanges(
  repo: Repository,
  renamed: readonly Document[],
  to: string,
  others: readonly Change[],
): Change[] {
  const changes: Change[] = []
  for (const { document, name, nameAt } of mentionsNaming(repo, renamed)) {
    const splice = replace(nameAt, padLike(name, to))
    const isTaken = [...others, ...changes].some(
      (other) => other.document === document && other.splices.some((one) => overlap(one, splice)),
    )
    if (!isTaken && mayReword(repo, document) && document.text.slice(splice.start, splice.end) === name)
      changes.push({
        document,
        type: 'text',
        at: splice.start,
        from: name,
        to: splice.text,
        splices: [splice],
      })
  }
  return changes
}

/** The declared edges and mentions that name a document by its id. */
export function citationsOf(
  repo: Repository,
  main: Document | undefined,
): { document: Document; at: Span }[] {
  const entries = repo.entriesIn(main?.path ?? '').filter(({ kind }) => kind.isConfigured)
  const edges = entries
    .flatMap((entry) => repo.graph.nodeOf(entry) ?? [])
    .flatMap((node) => repo.graph.edgesTo(node))
  return [
    ...edges
      .filter(({ rule }) => !rule.by)
      .map(({ entry, value }) => ({ document: entry.document, at: value })),
    ...mentionsNaming(
      repo,
      entries.map(({ document }) => document),
    ),
  ]
}
