// MDX as plain mdast, so that whatever reads Markdown reads it too. Tags, expressions and imports become HTML nodes.
import type { Html, Nodes, Root } from 'mdast'
import { locatorFor } from '../text/span.ts'
import { spanOf } from './nodes.ts'

export function withoutMdxNodes(tree: Root, text: string): Root {
  const locate = locatorFor(text)
  const pointAt = (offset: number): { line: number; column: number; offset: number } => {
    const { line, column } = locate(offset)
    return { line, column, offset }
  }
  const html = (start: number, end: number): Html => ({
    type: 'html',
    value: text.slice(start, end),
    position: { start: pointAt(start), end: pointAt(end) },
  })

  const lower = (node: Nodes): Nodes[] => {
    const children: Nodes[] = 'children' in node ? node.children : []
    const inner = children.flatMap(lower)
    if (!node.type.startsWith('mdx'))
      return ['children' in node ? ({ ...node, children: inner } as Nodes) : node]
    const { start, end } = spanOf(node)
    const [first, last] = [children[0], children.at(-1)]
    if (!first || !last) return [html(start, end)]
    return [html(start, spanOf(first).start), ...inner, html(spanOf(last).end, end)]
  }
  return lower(tree)[0] as Root
}
