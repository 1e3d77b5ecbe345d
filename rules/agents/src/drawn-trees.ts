// Folder trees as people draw them with `├──` and `└──`.
import { joinPath, select, spanOf, type Content, type Repository, type Span } from '@agency-lint/engine/rules'
import { linesIn, type Snippet } from './code.ts'
import { exists, PLAIN_PATH, startsOf, type Reading } from './paths.ts'

export interface TreeEntry {
  /** The labels from the top down to its own. */
  labels: string[]
  /** Whether the first of them stands at the margin, as the project's name often does. */
  hasMargin: boolean
  at: Span
}

/** An entry under one reading of its tree. */
type Placed = Required<Reading>

const BRANCH = /[├└]─/
const ENTRY = /^(?:([\s│|]*)[├└]─+\s*|(?=[^\s│|]))(\S+)/
const FEWEST_BRANCHES = 3

export const treesIn = (content: Content): TreeEntry[][] =>
  select(content.tree, 'code')
    .filter((block) => /^[`~]/.test(content.text.charAt(spanOf(block).start)))
    .map((fence) => linesIn(fence, content))
    .filter((lines) => lines.filter(({ text }) => BRANCH.test(text)).length >= FEWEST_BRANCHES)
    .map((lines) => entriesOf(lines, content))

function entriesOf(lines: readonly Snippet[], content: Content): TreeEntry[] {
  let above: { column: number; label: string }[] = []
  return lines.flatMap(({ text, start }) => {
    const [whole = '', indent, label] = ENTRY.exec(text) ?? []
    if (label === undefined) return []
    const column = indent?.length ?? -1
    above = [...above.filter((other) => other.column < column), { column, label }]
    const labels = above.map((entry) => entry.label)
    const hasMargin = above[0]?.column === -1
    // A project's name may be spelt in any way, as long as a reading leaves it out.
    if (!labels.slice(hasMargin && labels.length > 1 ? 1 : 0).every(isPlain)) return []
    const end = start + whole.length
    return { labels, hasMargin, at: content.spanAt(end - label.length, end) }
  })
}

const isPlain = (label: string): boolean => PLAIN_PATH.test(label) && !label.includes('...')

/** The topmost missing entries, under the reading by which most exist. None if the tree is an illustration. */
export function missingFrom(tree: readonly TreeEntry[], file: string, repo: Repository): Placed[] {
  const isThere = ({ start, written }: Placed): boolean => exists(joinPath(start, written), repo)
  const readings = startsOf(file)
    .flatMap((start) => [placed(tree, start, true), placed(tree, start, false)])
    .map((entries) => ({ entries, found: entries.filter(isThere).length }))
  const best = readings.reduce((a, b) => (b.found > a.found ? b : a))
  if (best.found * 2 < best.entries.length) return []
  return best.entries.filter((entry) => !isThere(entry) && exists(entry.parent, repo))
}

const placed = (tree: readonly TreeEntry[], start: string, withMargin: boolean): Placed[] =>
  tree.flatMap(({ labels, hasMargin, at }) => {
    const steps = hasMargin && !withMargin ? labels.slice(1) : labels
    if (steps.length === 0 || !steps.every(isPlain)) return []
    return { written: joinPath('.', ...steps), start, parent: joinPath(start, ...steps.slice(0, -1)), at }
  })
