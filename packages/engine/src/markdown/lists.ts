// Adds an entry to an index the way its other entries are written.
import type { ListItem, Root, TableRow } from 'mdast'
import { lineStart, type Span } from '../text/span.ts'
import { appendBlock, insertBelow, type Splice } from '../text/splice.ts'
import { select, spanOf } from './nodes.ts'

const holds = (node: Parameters<typeof spanOf>[0], at: Span): boolean =>
  spanOf(node).start <= at.start && at.start < spanOf(node).end

/** Adds `content` as the next item after `item`: with the same bullet, or the next number. */
export function insertItemAfter(text: string, item: ListItem, content: string): Splice {
  const { start, end } = spanOf(item)
  const [, digits, mark = '-', gap = ' '] =
    /^(\d*)(.)( {1,4}(?=\S)|\t)?/.exec(text.slice(start, start + 16)) ?? []
  const marker = `${digits ? String(Number(digits) + 1).padStart(digits.length, '0') : ''}${mark}${gap}`
  const indent = text.slice(lineStart(text, start), start).replace(/[^>\t]/g, ' ')
  const lines = content.replace(/\n(?=.)/g, `\n${indent}${marker.replace(/[^\t]/g, ' ')}`)
  return insertBelow(text, start + text.slice(start, end).trimEnd().length, indent + marker + lines)
}

/** Adds a row below `row`. The cells are written as given, so a `|` in them must be escaped already. */
export function insertRowAfter(text: string, row: TableRow, cells: readonly string[]): Splice {
  const { start, end } = spanOf(row)
  const filled = row.children.map((_, column) => cells[column] ?? '')
  return insertBelow(text, end, `${text.slice(lineStart(text, start), start)}| ${filled.join(' | ')} |`)
}

/** Adds `content` after the list item or table row at `last`. Without one, it starts a list at the end. */
export function addEntry(
  document: { text: string; tree: Root },
  last: Span | undefined,
  content: string,
): Splice {
  const { text, tree } = document
  const holder = last && select(tree, ['listItem', 'tableRow']).findLast((node) => holds(node, last))
  if (!holder) return appendBlock(text, `- ${content}`)
  if (holder.type === 'listItem') return insertItemAfter(text, holder, content)
  return insertRowAfter(
    text,
    holder,
    holder.children.map((cell) => (holds(cell, last) ? content : '')),
  )
}
