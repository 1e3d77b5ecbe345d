// What `rename`, `mv` and `renumber` plan: moves, and changes that can each be told in a line.
import {
  compareText,
  groupBy,
  type Document,
  type Move,
  type Plan,
  type Repository,
  type Splice,
} from '@agency-lint/engine'
import { movedPath } from '../plan.ts'

export interface Change {
  document: Document
  type: 'scalar' | 'list' | 'link' | 'text'
  /** The offset of the value, link or title. */
  at: number
  key?: string
  /** The place in the list. */
  index?: number
  from: string
  to: string
  splices: readonly Splice[]
}

export interface Rewrite {
  moves: readonly Move[]
  changes: readonly Change[]
  /** What is left for the user to do. */
  notes: readonly string[]
}

export const byDocument = (changes: readonly Change[]): [Document, Change[]][] =>
  [...groupBy(changes, ({ document }) => document)].sort(([a], [b]) => compareText(a.path, b.path))

export const changed = (document: Document, changes: readonly Change[]): Uint8Array =>
  document.spliced(changes.flatMap(({ splices }) => splices))

export const planOf = ({ moves, changes }: Omit<Rewrite, 'notes'>): Plan => ({
  moves,
  files: new Map(
    byDocument(changes).map(([document, own]) => [movedPath(document.path, moves), changed(document, own)]),
  ),
})

/** The plan as it is printed, line by line. */
export function describeRewrite(command: string, repo: Repository, { moves, changes }: Rewrite): string[] {
  if (moves.length === 0 && changes.length === 0) return [`${command}: nothing to change`]
  const files = byDocument(changes)
  return [
    `${command}: ${files.length} file(s) to update`,
    ...files.flatMap(([{ path }, own]) => [path, ...describeChanges(own)]),
    ...moves.map(({ from, to }) => `${repo.hasFolder(from) ? 'folder' : 'file'}: ${from} → ${to}`),
  ]
}

function describeChanges(changes: readonly Change[]): string[] {
  // A link is one line, whether or not its text follows too.
  const links = new Set(changes.flatMap(({ type, at }) => (type === 'link' ? at : [])))
  return changes
    .filter(({ type, at }) => type !== 'text' || !links.has(at))
    .sort((a, b) => a.at - b.at)
    .map(({ type, key, index, from, to }) => {
      const place = key === undefined ? '' : `${key}${index === undefined ? '' : `[${index}]`}: `
      return `  ${type.padEnd(6)} ${place}${from} → ${to}`
    })
}
