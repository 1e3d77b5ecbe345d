// The part of a Markdown document that is wanted of every file, as plain data that can be cached.
import type { Definition, Nodes, Parents, Root } from 'mdast'
import { LimitError, LIMITS } from '../errors.ts'
import { locatorFor, type Span } from '../text/span.ts'
import { isExternal } from './destinations.ts'
import { oneLine, spanOf, visibleText } from './nodes.ts'

export interface Outline {
  headings: Heading[]
  /** Those that stay in the repository. URLs with a scheme are in the tree only. */
  links: Link[]
  comments: Comment[]
}

export interface Heading extends Span {
  depth: number
  text: string
  /** Inside a quote or a list, where it opens no section. */
  nested?: true
}

export type Title = Pick<Heading, 'depth' | 'text'>

export const titlesIn = ({ headings }: Pick<Outline, 'headings'>): Title[] =>
  headings.filter(({ nested }) => !nested).map(({ depth, text }) => ({ depth, text }))

export interface Link extends Span {
  /** The two kinds of reference have the `url` of their definition, which is listed too. */
  type: 'link' | 'image' | 'definition' | 'linkReference' | 'imageReference'
  url: string
  text: string
}

export interface Comment extends Span {
  /** Without the `<!--` and `-->`, trimmed. */
  text: string
}

/** Lists add two levels each, and emphasis inside the deepest a few more. */
const DEEPEST_TREE = 3 * LIMITS.depth
const LEAVES = new Set([
  'text',
  'inlineCode',
  'code',
  'break',
  'thematicBreak',
  'html',
  'definition',
  'image',
  'imageReference',
  'footnoteReference',
])
const WANTED = new Set(['heading', 'html', 'link', 'image', 'definition', 'linkReference', 'imageReference'])

export const emptyOutline = (): Outline => ({ headings: [], links: [], comments: [] })

/** Visits the nodes that an outline is made of. Throws a `LimitError` where other walks would run out of stack. */
function walk(node: Nodes, visit: (node: Nodes, depth: number) => void, depth = 0): void {
  if (depth > DEEPEST_TREE) throw new LimitError(`nests Markdown more than ${LIMITS.depth} deep`)
  // By type alone: nodes have so many shapes that asking for any other property is slow.
  const { type } = node
  if (!LEAVES.has(type)) for (const child of (node as Parents).children) walk(child, visit, depth + 1)
  if (WANTED.has(type)) visit(node, depth)
}

/** Throws a `LimitError` if the tree is too deep for other walks. */
export const refuseTooDeep = (tree: Root): void => walk(tree, () => undefined)

export function outlineOf(tree: Root, text: string): Outline {
  const outline = emptyOutline()
  const definitions = new Map<string, Definition>()
  const linking: Extract<Nodes, { type: Link['type'] }>[] = []
  const locate = locatorFor(text)

  const visit = (node: Nodes, depth: number): void => {
    if (node.type !== 'heading' && node.type !== 'html') linking.push(node as (typeof linking)[number])
    if (node.type === 'definition' && !definitions.has(node.identifier))
      definitions.set(node.identifier, node)
    if (node.type === 'heading') {
      outline.headings.push({
        depth: node.depth,
        text: visibleText(node),
        ...(depth > 1 && { nested: true }),
        ...spanOf(node),
      })
    }
    if (node.type === 'html') {
      const { start, end } = spanOf(node)
      for (const { 0: whole, 1: inner = '', index } of text
        .slice(start, end)
        .matchAll(/<!--([^]*?)(?:-->|$)/g)) {
        outline.comments.push({ text: inner.trim(), ...locate(start + index, start + index + whole.length) })
      }
    }
  }
  walk(tree, visit)

  for (const node of linking) {
    const url = 'url' in node ? node.url : definitions.get(node.identifier)?.url
    if (url === undefined || isExternal(url)) continue
    const label = 'alt' in node ? (node.alt ?? '') : visibleText(node)
    outline.links.push({ type: node.type, url, text: oneLine(label), ...spanOf(node) })
  }
  outline.links.sort((a, b) => a.start - b.start)
  return outline
}
