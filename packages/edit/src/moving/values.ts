// Frontmatter values that follow a rename or a move.
import {
  applySplices,
  canEdit,
  isWithin,
  NOWHERE,
  referencesIn,
  replace,
  setItem,
  setValue,
  UserError,
  type Document,
  type EdgeRule,
  type Move,
  type Repository,
  type Scalar,
  type Splice,
} from '@agency-lint/engine'
import { movedPath } from '../plan.ts'
import type { Change } from './rewrite.ts'

/** What a value, or an item, of `key` becomes. `undefined` leaves it. */
export type Follow = (key: string, text: string) => string | undefined

export function valueChanges(document: Document, follow: Follow): Change[] {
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

/** Paths from the root keep their leading `./` or `/`, and whatever follows the part that moved. */
export const followPaths =
  ({ policy }: Repository, moves: readonly Move[]): Follow =>
  (key, text) => {
    if (!policy.conventions.some(({ pathKeys }) => pathKeys?.includes(key))) return undefined
    const [, lead = '', path = ''] = /^(\.?\/)?([^]*)$/.exec(text) ?? []
    return moves.some(({ from }) => isWithin(path, from)) ? lead + movedPath(path, moves) : undefined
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
