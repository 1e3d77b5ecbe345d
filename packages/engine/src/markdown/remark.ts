// remark's time grows with the square of a document's lists, and of a paragraph's emphasis marks.
// So a long document is parsed in parts, and the marks have a limit.
import type { Nodes, Root } from 'mdast'
import { remark, remarkMdx } from '../libraries.ts'
import { once } from '../util/memo.ts'
import { limitEmphasis } from './emphasis-limit.ts'

const PART_LENGTH = 32_000

const processor = once(() =>
  remark().unified().use(remark().parse).use(remark().gfm).use(limitEmphasis).freeze(),
)
const mdxProcessor = once(() => processor()().use(remarkMdx()).freeze())

interface Part {
  start: number
  end: number
  tree: Root
}

export function parseWithRemark(text: string, partLength = PART_LENGTH): Root {
  const parts = partsOf(text, partLength)
  const [first] = parts
  if (first && parts.length === 1) return withEvenPositions(first.tree)

  const labels = [...new Set(parts.flatMap(({ tree }) => labelsIn(tree)))]
  let lines = 0
  const trees = parts.map(({ start, end, tree }) => {
    const own = text.slice(start, end)
    // Brackets are a link only if their label is defined, and that may be in another part.
    const folded = fold(own)
    const stubs = labels.filter((label) => folded.includes(label)).map((label) => `[${label}]: -\n\n`)
    const prefix = stubs.length > 0 ? `${stubs.join('')}#\n` : ''
    const whole = prefix ? processor().parse(prefix + own) : tree
    const moved = shifted(whole, start - prefix.length, lines - breaksIn(prefix))
    lines += breaksIn(own)
    return { ...moved, children: moved.children.slice(prefix ? stubs.length + 1 : 0) }
  })
  const [start, end] = [{ line: 1, column: 1, offset: 0 }, trees.at(-1)?.position?.end]
  const children = trees.flatMap((tree) => tree.children)
  return withEvenPositions({ type: 'root', children, position: end && { start, end } })
}

/** In one part, since an element may hold headings. Throws if it is not MDX. */
export const parseMdxWithRemark = (text: string): Root => withEvenPositions(mdxProcessor().parse(text))

/** Cuts before lines that look like headings. The parser says whether each is one, and so ends all that was open. */
function partsOf(text: string, length: number): Part[] {
  const parts: Part[] = []
  const candidate = /\n#{1,6} /g
  for (let start = 0, reach = length; ;) {
    candidate.lastIndex = start + reach
    const cut = candidate.exec(text)
    const tree = processor().parse(text.slice(start, cut ? candidate.lastIndex : undefined))
    if (!cut) return [...parts, { start, end: text.length, tree }]
    const [end, last] = [cut.index + 1, tree.children.pop()]
    const isHeading = last?.type === 'heading' && last.position?.start.offset === end - start
    if (isHeading) parts.push({ start, end, tree })
    ;[start, reach] = isHeading ? [end, length] : [start, reach * 2]
  }
}

const fold = (text: string): string => text.replace(/\s+/g, ' ').toUpperCase().toLowerCase()
const breaksIn = (text: string): number => text.split('\n').length - 1

function labelsIn(node: Nodes): string[] {
  const below = 'children' in node ? node.children.flatMap(labelsIn) : []
  if (node.type === 'definition') return [node.identifier]
  return node.type === 'footnoteDefinition' ? [`^${node.identifier}`, ...below] : below
}

function shifted<Node extends Nodes>(node: Node, characters: number, lines: number): Node {
  type Point = NonNullable<Node['position']>['start']
  const move = ({ line, column, offset = 0 }: Point): Point => ({
    line: line + lines,
    column,
    offset: offset + characters,
  })
  node.position &&= { start: move(node.position.start), end: move(node.position.end) }
  for (const child of 'children' in node ? node.children : []) shifted(child, characters, lines)
  return node
}

/** Corrects the two places where remark's positions differ from satteri's. */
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
