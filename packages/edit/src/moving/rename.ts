// `rename`: changes a slug or an id wherever it is named, and with it the files and folders that carry it.
import {
  basename,
  dirname,
  isWithin,
  KEBAB_CASE,
  listOf,
  quote,
  toList,
  unique,
  UserError,
  whyLocked,
  type Document,
  type Entry,
  type Exists,
  type Move,
  type Repository,
} from '@agency-lint/engine'
import { askConventions, edgeRuleOf, fieldsOf, hasId, kindsOf, ownEntries } from '../kinds.ts'
import { ownDocuments, scopeOf } from '../scope.ts'
import { mentionChanges, moveFor, padLike } from './ids.ts'
import { linkChanges } from './links.ts'
import { refuseFrozen } from './mv.ts'
import { labelChanges, swapName } from './prose.ts'
import type { Change, Rewrite } from './rewrite.ts'
import { followPaths, respell, valueChanges, type Follow } from './values.ts'

interface Renaming {
  from: string
  to: string
  /** Where `slug` and link keys change. What follows a folder does so everywhere. */
  scope: readonly Document[]
  withFolders: boolean
}

export function planRename(repo: Repository, renaming: Renaming, exists: Exists): Rewrite {
  const { from, to, withFolders } = renaming
  const named = renaming.scope
    .flatMap((document) => ownEntries(repo, document))
    .filter((entry) => hasId(entry, from))
  if (named.length > 0 && !/^\S(.*\S)?$/.test(to))
    throw new UserError(`${quote(to)} is no id; write it in one line, with no blanks around it`)
  if (named.length === 0 && !/^[a-z\d][a-z\d-]*$/.test(from))
    throw new UserError(
      `${quote(from)} is no slug; one has lower-case letters, digits and hyphens. Nor is it an id in scope; see --scope`,
    )
  if (named.length === 0 && !KEBAB_CASE.test(to))
    throw new UserError(
      `${quote(to)} is no slug; write words of lower-case letters and digits, joined by hyphens`,
    )
  if (from === to) return { moves: [], changes: [], notes: [] }

  const everywhere = scopeOf(repo, ['.']).documents
  const holders = (slug: string): Document[] =>
    everywhere.filter(
      (document) =>
        slugKeys(repo, document).some((key) => fieldsOf(repo, document).text(key) === slug) ||
        ownEntries(repo, document).some((entry) => hasId(entry, slug)),
    )
  const ownFolders = holders(from).flatMap((document) =>
    ownDocuments(repo).has(document) ? dirname(document.path) : [],
  )
  const folders = unique([
    ...repo.policy.conventions.flatMap((one) => one.foldersOfSlug?.(from, repo) ?? []),
    ...ownFolders.filter((folder) => basename(folder) === from),
  ])
  // A name that a path gives can only change with the path.
  const needed = renaming.scope
    .flatMap((document) => ownEntries(repo, document))
    .flatMap((entry) => {
      const key = hasId(entry, from) ? entry.kind.id : entry.fields.text('slug') === from ? 'slug' : undefined
      return key === undefined ? [] : moveFor(entry, key, to)
    })
  const optional = folders.filter((folder) => !needed.some((move) => move.from === folder))
  const moves = [
    ...new Map(needed.map((move) => [move.from, move])).values(),
    ...(withFolders ? optional : []).map((folder) => ({
      from: folder,
      to: folder.slice(0, -from.length) + to,
    })),
  ]
  const valuesIn = (scope: ReadonlySet<Document>): Change[] =>
    everywhere.flatMap((document) =>
      valueChanges(repo, document, follower(repo, document, renaming, named, moves, scope.has(document))),
    )
  const values = valuesIn(new Set(renaming.scope))
  if (values.length === 0 && moves.length === 0)
    return {
      moves,
      changes: [],
      notes: [`nothing in scope is named ${from}; --scope . reads the whole repository`],
    }

  for (const document of everywhere) {
    const refusal = askConventions(repo, (one) => one.whyKeepSlug?.(document, from))
    if (refusal) throw new UserError(refusal, 4)
  }
  for (const { document, key } of valuesIn(new Set(everywhere))) {
    const reason = whyLocked(repo, document.path, { type: 'rewrite', key })?.replace(`${document.path} `, '')
    if (reason) throw new UserError(`${document.path} names ${from} in ${key ?? ''}, but ${reason}`, 4)
  }
  for (const move of moves) refuseFrozen(repo, move)

  // After a rename without the folders, the files in them have the new slug already.
  const isCatchingUp = (path: string): boolean =>
    holders(from).length === 0 && moves.some((move) => isWithin(path, move.from))
  const rival = holders(to).find(({ path }) => !isCatchingUp(path))
  if (rival) throw new UserError(`${rival.path} already has the slug ${to}; choose another`, 3)
  const taken = moves.find((move) => exists(move.to))
  if (taken) throw new UserError(`${taken.to} exists; choose another slug`, 3)

  const labels = moves.flatMap((move) =>
    labelChanges(repo, move, swapName(basename(move.from), basename(move.to))),
  )
  const mentions = mentionChanges(
    repo,
    named.map(({ document }) => document),
    to,
    [...values, ...labels],
  )
  const left = withFolders ? [] : optional
  return {
    moves,
    changes: [
      ...values,
      ...labels,
      ...mentions,
      ...(moves.length > 0 ? linkChanges(repo, moves, [...values, ...labels, ...mentions]) : []),
    ],
    notes:
      left.length > 0
        ? [`still named after ${from}: ${listOf(left)}; --rename-folder moves folders too`]
        : [],
  }
}

/** A kind of the user's own may be named by another key than `slug`. */
const slugKeys = (repo: Repository, document: Document): string[] => [
  'slug',
  ...(ownDocuments(repo).has(document) ? kindsOf(repo, document).flatMap(({ id }) => id ?? []) : []),
]

function follower(
  repo: Repository,
  document: Document,
  { from, to }: Renaming,
  named: readonly Entry[],
  moves: readonly Move[],
  isInScope: boolean,
): Follow {
  const home = moves.find((move) => isWithin(document.path, move.from))
  const names = new Map(moves.flatMap(namesOf))
  if (isInScope || moves.length > 0) names.set(from, to)
  return (key, text) => {
    if (
      home &&
      (key === 'slug' || askConventions(repo, (one) => one.folderKeys?.(document))?.includes(key))
    ) {
      const candidates: [string, string][] = [
        [basename(home.from), basename(home.to)],
        [from, to],
      ]
      const [old, now] = candidates.find(([words]) => hasWords(text, words)) ?? []
      // Where the new slug contains the old, one that has followed already must not do so again.
      if (old === undefined || (hasWords(to, from) && hasWords(text, to))) return undefined
      return `-${text}-`.replace(`-${old}-`, `-${now ?? ''}-`).slice(1, -1)
    }
    if (named.some((entry) => entry.document === document && entry.kind.id === key)) return padLike(text, to)
    if (text === from && slugKeys(repo, document).includes(key)) return isInScope || home ? to : undefined
    const rule = edgeRuleOf(repo, document, key)
    if (!rule || rule.by) return followPaths(repo, document, moves)(key, text)
    return respell(text, rule, (name) => {
      const targets =
        named.length > 0 ? toList(rule.to).flatMap((kind) => repo.graph.resolve(kind, name)) : []
      // An id says nothing of a namesake of another kind.
      if (targets.length === 0) return names.get(name)
      return targets.some(({ main }) => main && named.includes(main))
        ? padLike(name, to)
        : targets.some(({ kind }) => kind.isConfigured)
          ? undefined
          : names.get(name)
    })
  }
}

const hasWords = (slug: string, words: string): boolean => `-${slug}-`.includes(`-${words}-`)

/** The ways in which a link key names a folder, such as `002-old` and `gemini/old`, each with its new form. */
function namesOf({ from, to }: Move): [string, string][] {
  const withParent = (path: string): string => `${basename(dirname(path))}/${basename(path)}`
  return [basename, withParent].map((name) => [name(from), name(to)])
}
