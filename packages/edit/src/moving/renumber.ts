// `renumber`: gives a document the next free number, as when two branches took the same one.
import {
  basename,
  dirname,
  escapeRegExp,
  isWithin,
  joinPath,
  linkedPath,
  replace,
  select,
  spanOf,
  toList,
  unique,
  UserError,
  whyLocked,
  type Document,
  type Exists,
  type Move,
  type Numbered,
  type Repository,
} from '@agency-lint/engine'
import { edgeRuleOf, markdownOf } from '../kinds.ts'
import { afterPlan, movedPath } from '../plan.ts'
import { scopeOf } from '../scope.ts'
import { citationsOf } from './ids.ts'
import { linkChanges } from './links.ts'
import { numberedAt } from './numbered.ts'
import { labelChanges, mayReword, swapName, textChange, type Reword } from './prose.ts'
import { planOf, type Change, type Rewrite } from './rewrite.ts'
import { followPaths, valueChanges, type Follow } from './values.ts'

export function planRenumber(repo: Repository, path: string, exists: Exists): Rewrite {
  if (!exists(path)) throw new UserError(`there is no file or folder ${path}`, 3)
  const numbered = numberedAt(repo, path)
  if (!numbered)
    throw new UserError(`${path} is no task, numbered decision record or document with a numbered id`)
  const { main, moves, namesakes } = numbered
  if (main && whyLocked(repo, main.path, { type: 'move' }) && namesakes.length === 0)
    throw new UserError(`${main.path} is frozen and shares its number with no other, so it keeps it`, 4)
  const taken = moves.find(({ to }) => exists(to))
  if (taken) throw new UserError(`${taken.to} exists; move it away first`, 3)

  const values = scopeOf(repo, ['.']).documents.flatMap((document) =>
    valueChanges(repo, document, follower(repo, document, numbered)),
  )
  const prose = [
    ...titleChanges(repo, numbered),
    ...statementChanges(numbered),
    ...moves.flatMap((move) => labelChanges(repo, move, swapNameOrNumber(move, numbered))),
    ...indexChanges(repo, numbered),
  ]
  const changes = [...values, ...prose, ...linkChanges(repo, moves, prose)]
  const after = (): Repository => afterPlan(repo, planOf({ moves, changes }))
  for (const block of repo.policy.conventions.flatMap((one) => one.regenerate?.(numbered, repo, after) ?? []))
    changes.push({ ...block, type: 'text', from: 'the generated block', to: 'written anew' })
  return { moves, changes, notes: bareCitations(repo, numbered, changes) }
}

/** Matches the digits of the number, with any leading zeros, but not as a part of a date or a version. */
const numberPattern = ({ digits }: Numbered): string => `(?<!\\d[.-]?)0*${Number(digits)}(?![.-]?\\d)`
const nounPattern = ({ noun }: Numbered): string =>
  `\\b${escapeRegExp(noun).replaceAll('-', '[-_ ]')}[-_ ]?#?`

/** The new number, as wide as `old`. */
const nextLike = ({ next }: Numbered, old: string): string => String(Number(next)).padStart(old.length, '0')

/** Replaces the first number that can only be this one: alone, padded, after the noun, or leading a title. */
function swapNumber(numbered: Numbered): Reword {
  const [number, noun] = [numberPattern(numbered), nounPattern(numbered)]
  const padded = numbered.digits.length > 2 ? `|\\b${numbered.digits}\\b(?!\\.\\d)` : ''
  const pattern = new RegExp(`(?<=${noun})${number}|^${number}(?=[.:)]|$)${padded}`, 'i')
  return (text) => text.replace(pattern, (old) => nextLike(numbered, old))
}

const stemOf = (path: string): string => path.replace(/\.(md|mdx|markdown)$/i, '')

function swapNameOrNumber({ from, to }: Move, numbered: Numbered): Reword {
  const [name, number] = [swapName(stemOf(basename(from)), stemOf(basename(to))), swapNumber(numbered)]
  return (text) => (name(text) === text ? number(text) : name(text))
}

const isOwn = ({ main, moves }: Numbered, document: Document): boolean =>
  document === main || moves.some(({ from }) => isWithin(document.path, from))

function follower(repo: Repository, document: Document, numbered: Numbered): Follow {
  const { main, moves, idKeys } = numbered
  return (key, text) => {
    if (document === main && idKeys.includes(key))
      return text.replace(new RegExp(numberPattern(numbered)), (old) => nextLike(numbered, old))
    const [first] = moves
    if (isOwn(numbered, document) && (key === 'slug' || key === 'title'))
      return (first ? swapNameOrNumber(first, numbered) : swapNumber(numbered))(text)
    // A folder's or a file's name, unlike its number, means this one alone.
    const names = ({ from }: Move): boolean =>
      (leadsTo(numbered, repo, document, key) && text === basename(from)) ||
      stemOf(joinPath(dirname(document.path), text)) === stemOf(from)
    const move = /^\d+$/.test(text) ? undefined : moves.find(names)
    const to =
      followPaths(repo, document, moves)(key, text) ?? (move && swapNameOrNumber(move, numbered)(text))
    return to === undefined || whyLocked(repo, document.path, { type: 'repoint', key }) ? undefined : to
  }
}

function titleChanges(repo: Repository, numbered: Numbered): Change[] {
  return markdownOf(repo)
    .filter((document) => isOwn(numbered, document))
    .flatMap((document) => {
      const title = document.tree.children.find((node) => node.type === 'heading' && node.depth === 1)
      return title ? textChange(document, title, swapNumber(numbered), ['link', 'linkReference']) : []
    })
}

function statementChanges(numbered: Numbered): Change[] {
  const { main, statements = [] } = numbered
  if (!main) return []
  return statements.map((at) => {
    const from = main.text.slice(at.start, at.end)
    const to = nextLike(numbered, from)
    return { document: main, type: 'text', at: at.start, from, to, splices: [replace(at, to)] }
  })
}

/** The number that an index puts before its link, as in `| 0004 | [Title](0004-x.md) |`. */
function indexChanges(repo: Repository, numbered: Numbered): Change[] {
  const [move] = numbered.moves
  if (!move) return []
  const declared = repo.entriesIn(numbered.main?.path ?? '').flatMap(({ kind }) => kind.index ?? [])
  const isIndex = (path: string): boolean =>
    [...declared, ...(numbered.indexes ?? [])].includes(path) ||
    (dirname(path) === dirname(move.from) && /^(readme|index|toc)\.md$/i.test(basename(path)))
  return markdownOf(repo)
    .filter((document) => isIndex(document.path) && mayReword(repo, document))
    .flatMap((document) =>
      select(document.tree, ['tableRow', 'listItem']).flatMap((row) => {
        const entry = row.type === 'listItem' ? row.children.slice(0, 1) : row.children
        const [link] = select(entry, 'link', ['list'])
        if (!link || !isWithin(linkedPath(repo, document.path, link.url) ?? '', move.from)) return []
        return select(entry, ['text', 'inlineCode'])
          .filter((node) => spanOf(node).end <= spanOf(link).start)
          .flatMap((node) => textChange(document, node, swapNumber(numbered)))
          .slice(0, 1)
      }),
    )
}

function leadsTo({ kind, namedBy }: Numbered, repo: Repository, document: Document, key: string): boolean {
  const rule = edgeRuleOf(repo, document, key)
  return rule ? toList(rule.to).includes(kind) : (namedBy?.test(key) ?? false)
}

/** Mentions of the old number that are no link. They could mean either document. */
function bareCitations(repo: Repository, numbered: Numbered, changes: readonly Change[]): string[] {
  const { digits, moves, namesakes } = numbered
  const cited = new RegExp(`${nounPattern(numbered)}${numberPattern(numbered)}\\b(?!-\\p{L})`, 'giu')
  const others = markdownOf(repo).filter(
    ({ path }) => !namesakes.some((namesake) => isWithin(path, namesake)),
  )
  const declared = citationsOf(repo, numbered.main)
  return unique([...others, ...declared.map(({ document }) => document)]).flatMap((document) => {
    const { path, text, fields, outline } = document
    const inEdges = fields.effective
      .filter(({ key }) => leadsTo(numbered, repo, document, key))
      .flatMap(({ key }) => fields.items(key))
      .filter((item) => /^\d+$/.test(item.text) && Number(item.text) === Number(digits))
    const found = [
      ...inEdges,
      ...declared.flatMap((one) => (one.document === document ? one.at : [])),
      ...[...text.matchAll(cited)].map(({ 0: match, index }) => document.spanAt(index, index + match.length)),
    ]
    if (found.length === 0) return []
    const handled = [
      ...outline.links,
      ...changes.flatMap((change) => (change.document === document ? change.splices : [])),
    ]
    return found
      .filter((at) => !handled.some(({ start, end }) => start < at.end && at.start < end))
      .sort((a, b) => a.start - b.start)
      .filter((at, index, all) => index === 0 || at.start >= (all[index - 1]?.end ?? 0))
      .map(
        (at) =>
          `${movedPath(path, moves)}:${at.line}: ${text.slice(at.start, at.end)} is left as it is; change it if it means what is now ${numbered.next}`,
      )
  })
}
