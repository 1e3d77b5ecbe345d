// From a place in a block's visible text back to the source.
import type { Nodes } from 'mdast'
import type { Content } from '../files/query.ts'
import type { Locator } from '../text/span.ts'
import { once } from '../util/memo.ts'
import { select, spanOf, visibleText } from './nodes.ts'

const CHARACTER_REFERENCE = /&#?\w{1,32};/y

/** Hides text from a search and keeps its length. As `visibleText(block, masked)`, it hides code spans. */
export const masked = (text: string): string => '`'.repeat(text.length)

/** Locates ranges of `visibleText(block)`, for a paragraph, heading or table cell. It costs nothing until it is called. */
export function visibleLocator(content: Content, block: Nodes): Locator {
  const offsets = once(() =>
    select(block, ['text', 'inlineCode', 'break']).flatMap((leaf) => offsetsOf(leaf, content.text)),
  )
  return (start, end = start) => {
    const from = offsets()[start] ?? spanOf(block).start
    return content.spanAt(from, end > start ? (offsets()[end - 1] ?? from) + 1 : from)
  }
}

/** Where each visible character stands. The source has more: indents, quote marks, backticks and backslashes. */
function offsetsOf(leaf: Nodes, text: string): number[] {
  const visible = visibleText(leaf)
  const { start, end } = spanOf(leaf)
  const offsets: number[] = []
  for (let at = start; offsets.length < visible.length; at++) {
    CHARACTER_REFERENCE.lastIndex = at
    const reference = CHARACTER_REFERENCE.exec(text)?.[0]
    if (at >= end) offsets.push(start)
    else if (reference && !visible.startsWith(reference, offsets.length)) {
      offsets.push(at)
      at += reference.length - 1
    } else if (text[at] === visible[offsets.length]) offsets.push(at)
  }
  return offsets
}
