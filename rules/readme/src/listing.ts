// What a document writes in the place of an inventory. It follows from the text alone, so that it can be cached.
import {
  defineReading,
  lineStart,
  oneLine,
  select,
  spanOf,
  visibleText,
  type Content,
  type Document,
  type Inventory,
  type Span,
} from '@agency-lint/engine/rules'
import type { Nodes, RootContent } from 'mdast'
import { firstLevelOf } from './drawn-tree.ts'
import { partOf } from './parts.ts'
import { wordsIn } from './words.ts'

export interface Mention {
  text: string
  /**
   * - `url`: the destination of a link.
   * - `drawn`: a label in a tree.
   * - `marked`: a word in code, or the first of an item, row or cell.
   * - `word`: any other.
   * - `span`: a whole code span of several words.
   */
  form: 'url' | 'drawn' | 'marked' | 'word' | 'span'
  at: Span
}

export interface Listing {
  /** Its heading, or else its first entry. */
  at?: Span
  mentions: Mention[]
}

/** `undefined` if the document lacks the section, the tree or the table. */
export const listingIn = (document: Document, { section, entries }: Inventory): Listing | undefined =>
  document.read(
    defineReading(`readme/listing.${JSON.stringify([section, entries])}`, (content): Listing | null => {
      const part = partOf(content.tree, section)
      const mentions = part && mentionsOf(entries, part.blocks, content)
      return mentions ? { at: part.heading ? spanOf(part.heading) : mentions[0]?.at, mentions } : null
    }),
  ) ?? undefined

function mentionsOf(
  entries: Inventory['entries'],
  blocks: RootContent[],
  content: Content,
): Mention[] | undefined {
  if (entries === undefined) return [...urlsIn(blocks, content), ...wordsOf(blocks)]
  if (entries === 'links') return urlsIn(blocks, content).filter(({ text }) => !text.endsWith('/'))
  if (entries === 'tree') return drawnIn(blocks, content)

  const tables = select(blocks, 'table').filter(({ children: [header] }) => {
    const first = header?.children[0]
    return first && oneLine(visibleText(first)).toLowerCase() === entries.column.toLowerCase()
  })
  const cells = tables.flatMap(({ children }) => children.slice(1).flatMap((row) => row.children[0] ?? []))
  return tables.length > 0 ? [...urlsIn(cells, content), ...wordsOf(cells)] : undefined
}

function urlsIn(nodes: readonly Nodes[], { outline }: Content): Mention[] {
  const starts = new Set(select(nodes, ['link', 'linkReference']).map((link) => spanOf(link).start))
  return outline.links
    .filter(({ start }) => starts.has(start))
    .map(({ url, start, end, line, column }) => ({
      text: url,
      form: 'url',
      at: { start, end, line, column },
    }))
}

/** Each word once. The text of a link is left out, since its destination says what it means. */
function wordsOf(nodes: readonly Nodes[]): Mention[] {
  const leading = new Set(
    select(nodes, ['listItem', 'tableCell']).map((holder) => select(holder, ['text', 'inlineCode'])[0]),
  )
  const mentions = new Map<string, Mention>()
  for (const node of select(nodes, ['text', 'inlineCode', 'code'], ['link', 'linkReference'])) {
    const words = node.value.split(/\s+/).flatMap((run) => (run.includes('://') ? [] : wordsIn(run)))
    for (const [index, text] of words.entries()) {
      const isMarked = node.type !== 'text' || (index === 0 && leading.has(node))
      if (isMarked ? mentions.get(text)?.form !== 'marked' : !mentions.has(text))
        mentions.set(text, { text, form: isMarked ? 'marked' : 'word', at: spanOf(node) })
    }
    // A name with blanks or brackets in it can only be told by its code span.
    if (node.type === 'inlineCode' && !mentions.has(node.value))
      mentions.set(node.value, { text: node.value, form: 'span', at: spanOf(node) })
  }
  return [...mentions.values()]
}

/** The first tree is the one of the root. A later one shows a detail. */
function drawnIn(blocks: RootContent[], content: Content): Mention[] | undefined {
  for (const code of select(blocks, 'code')) {
    // Taken from the source, so that each label knows its place.
    const { start, end } = spanOf(code)
    const from = lineStart(content.text, start)
    const labels = firstLevelOf(content.text.slice(from, end))
    if (labels.length === 0) continue
    return labels.map(({ label, offset }) => ({
      text: label,
      form: 'drawn',
      at: content.spanAt(from + offset, from + offset + label.length),
    }))
  }
  return undefined
}
