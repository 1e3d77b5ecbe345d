// Small tools for mdast trees.
import type { Nodes } from 'mdast'
import type { Span } from '../text/span.ts'

type NodeOf<Type extends Nodes['type']> = Extract<Nodes, { type: Type }>

export function spanOf({ position }: Nodes): Span {
  // remark gives no position to a few links that it finds in bare text.
  if (!position) return { start: 0, end: 0, line: 1, column: 1 }
  const { start, end } = position
  return { start: start.offset ?? 0, end: end.offset ?? 0, line: start.line, column: start.column }
}

/** The nodes of one type at or below `roots`, in document order. Nodes of the types in `skip` are not entered. */
export function select<Type extends Nodes['type']>(
  roots: Nodes | readonly Nodes[],
  type: Type | readonly Type[],
  skip: readonly Nodes['type'][] = [],
): NodeOf<Type>[] {
  const types: readonly string[] = typeof type === 'string' ? [type] : type
  const found: NodeOf<Type>[] = []
  const visit = (node: Nodes): void => {
    if (types.includes(node.type)) found.push(node as NodeOf<Type>)
    if ('children' in node && !skip.includes(node.type)) for (const child of node.children) visit(child)
  }
  for (const root of 'type' in roots ? [roots] : roots) visit(root)
  return found
}

const PHRASING_PARENTS = new Set([
  'paragraph',
  'heading',
  'tableCell',
  'emphasis',
  'strong',
  'delete',
  'link',
  'linkReference',
])

/** What a reader sees, with line breaks kept: no marks, HTML, images or code blocks. `code` rewrites code spans. */
export function visibleText(node: Nodes, code: (value: string) => string = (value) => value): string {
  if (node.type === 'text') return node.value
  if (node.type === 'inlineCode') return code(node.value)
  if (node.type === 'break') return '\n'
  if (!('children' in node)) return ''
  return node.children
    .map((child) => visibleText(child, code))
    .join(PHRASING_PARENTS.has(node.type) ? '' : '\n')
}

/** Turns each run of white space into one blank. */
export const oneLine = (text: string): string => text.replace(/\s{2,}|[^\S ]/g, ' ').trim()

export const withoutComments = (html: string): string => html.replace(/<!--[^]*?(-->|$)/g, '')

/** Whether the node is HTML that holds nothing but comments. */
export const isComment = (node: Nodes): boolean =>
  node.type === 'html' && withoutComments(node.value).trim() === ''
