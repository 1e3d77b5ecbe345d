// Values of keys that follow a rename or a move.
import {
  applySplices,
  canEdit,
  dirname,
  fromRoot,
  isWithin,
  joinPath,
  leavesRoot,
  NOWHERE,
  referencesIn,
  relativePath,
  replace,
  select,
  setItem,
  setValue,
  spanOf,
  toList,
  UserError,
  type Document,
  type EdgeRule,
  type Field,
  type Move,
  type Repository,
  type Scalar,
  type Splice,
} from '@agency-lint/engine'
import { edgeRuleOf, labelsIn } from '../kinds.ts'
import { movedPath } from '../plan.ts'
import type { Change } from './rewrite.ts'

/** What a value, or an item, of `key` becomes. `undefined` leaves it. */
export type Follow = (key: string, text: string) => string | undefined

export function valueChanges(repo: Repository, document: Document, follow: Follow): Change[] {
  const labels = labelsIn(repo, document)
  if (labels) return labels.all.flatMap((field) => labelledChanges(document, field, follow))
  return document.fields.effective.flatMap(({ key, value }) => {
    const change = (scalar: Scalar, splices: (to: string) => Splice[], index?: number): Change[] => {
      const to = follow(key, scalar.text) ?? scalar.text
      if (to === scalar.text) return []
      if (!canEdit(document))
        throw new UserError(
          `${document.path} is TOML, which cannot be edited; change its ${key} by hand first`,
          4,
        )
      const type = index === undefined ? 'scalar' : 'list'
      return [{ document, type, at: scalar.start, key, index, from: scalar.text, to, splices: splices(to) }]
    }
    if (value.type === 'scalar') return change(value, (to) => setValue(document, key, to))
    // The items of an alias stand where its anchor is, and change with the key that has it.
    if (value.type !== 'list' || document.text[value.start] === '*') return []
    return value.items.flatMap((item, index) =>
      item.type === 'scalar' ? change(item, (to) => setItem(document, value, item, to), index) : [],
    )
  })
}

/** Where links or marks break the value up, each stretch of text follows by itself. */
function labelledChanges(document: Document, { key, value }: Field, follow: Follow): Change[] {
  const isPlain = value.type === 'scalar' && value.end - value.start === value.text.length
  const stretches = isPlain
    ? [value]
    : select(document.tree, ['text', 'inlineCode'])
        .map(spanOf)
        .map(({ start, end }) => ({ start: Math.max(start, value.start), end: Math.min(end, value.end) }))
        .filter(({ start, end }) => start < end)
  return stretches.flatMap((span): Change[] => {
    const from = document.text.slice(span.start, span.end)
    const to = follow(key, from) ?? from
    return to === from
      ? []
      : [{ document, type: 'scalar', at: span.start, key, from, to, splices: [replace(span, to)] }]
  })
}

/** Paths keep their leading `./` or `/`, and whatever follows the part that moved. */
export const followPaths =
  (repo: Repository, document: Document, moves: readonly Move[]): Follow =>
  (key, text) => {
    const rule = edgeRuleOf(repo, document, key)
    if (rule?.by) return respell(text, rule, (name) => repointed(name, document.path, rule, repo, moves))
    if (!repo.policy.conventions.some(({ pathKeys }) => pathKeys?.includes(key))) return undefined
    const [, lead = '', path = ''] = /^(\.?\/)?([^]*)$/.exec(text) ?? []
    return moves.some(({ from }) => isWithin(path, from)) ? lead + movedPath(path, moves) : undefined
  }

/** One from the document stays one from the document, also when it is the document that moves. */
function repointed(
  name: string,
  source: string,
  rule: EdgeRule,
  repo: Repository,
  moves: readonly Move[],
): string | undefined {
  const [, lead = '', path = '', tail = ''] = /^(\.?\/)?([^#]*?)(\/?(?:#.*)?)$/.exec(name) ?? []
  const isTarget = (place: string): boolean => toList(rule.to).some((kind) => repo.graph.nodeAt(kind, place))
  const near = joinPath(dirname(source), path)
  if (lead === '/' || !isTarget(near))
    return isTarget(fromRoot(path)) ? lead + movedPath(fromRoot(path), moves) + tail : undefined
  const [folder, target] = [dirname(movedPath(source, moves)), movedPath(near, moves)]
  if (joinPath(folder, path) === target) return undefined
  const way = relativePath(folder, target)
  return (leavesRoot(way) ? '' : lead) + way + tail
}

/** The value of an edge's key with other names in it, and all around them as it was. */
export function respell(text: string, rule: EdgeRule, rename: (name: string) => string | undefined): string {
  const splices = referencesIn({ type: 'scalar', text, ...NOWHERE }, rule).flatMap(
    ({ name, offset, isMalformed }) => {
      const to = isMalformed ? undefined : rename(name)
      return to === undefined ? [] : replace({ start: offset, end: offset + name.length }, to)
    },
  )
  return applySplices(text, splices)
}
