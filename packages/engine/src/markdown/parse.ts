import type { Nodes, Root } from 'mdast'
import { findFences } from '../data/frontmatter.ts'
import { remark, satteri } from '../libraries.ts'
import { once } from '../util/memo.ts'

/** remark is the parser of record. satteri gives the same tree some thirty times sooner, where it loads. */
export type ParserName = 'remark' | 'satteri'

const remarkProcessor = once(() => remark().unified().use(remark().parse).use(remark().gfm).freeze())

export const parserInForce = (wanted: ParserName): ParserName =>
  wanted === 'satteri' && satteri() ? 'satteri' : 'remark'

/** The tree of a document's body, at the offsets of the whole text. */
export function parseMarkdown(text: string, parser: ParserName): Root {
  const body = withBlankFrontmatter(text)
  const fast = parser === 'satteri' ? satteri() : undefined
  if (!fast) return withEvenPositions(remarkProcessor().parse(body))
  return fast.markdownToMdast(body, { features: { gfm: true, frontmatter: false } })
}

/** The parsers disagree on where frontmatter ends (`...`), so neither is shown any. */
function withBlankFrontmatter(text: string): string {
  const end = findFences(text)?.blockEnd
  if (end === undefined) return text
  const blanks = text
    .slice(0, end)
    .split('\n')
    .map((line) => ' '.repeat(line.length))
  return blanks.join('\n') + text.slice(end)
}

/** Mends the two places where remark's positions differ from satteri's. */
function withEvenPositions<Node extends Nodes>(node: Node): Node {
  for (const child of 'children' in node ? node.children : []) {
    // Some URLs in bare text become links after parsing, and lose their place.
    child.position ??= node.position
    withEvenPositions(child)
  }
  // After a checkbox, a paragraph that opens with emphasis or code starts at the box.
  const first = node.type === 'listItem' && typeof node.checked === 'boolean' ? node.children[0] : undefined
  const start = first?.type === 'paragraph' ? first.children[0]?.position?.start : undefined
  if (first?.position && start) first.position = { ...first.position, start }
  return node
}
