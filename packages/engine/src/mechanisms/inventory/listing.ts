// What a document writes in the place of an inventory. It follows from the text alone, so that it can be cached.
import type { Nodes, RootContent } from 'mdast'
import type { Document } from '../../files/document.ts'
import { defineQuery, type Content } from '../../files/query.ts'
import { oneLine, select, spanOf, visibleText } from '../../markdown/nodes.ts'
import type { Inventory } from '../../model/inventory.ts'
import { bareSpan, lineStart, type Span } from '../../text/span.ts'
import { remember } from '../../util/memo.ts'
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
   */
  form: 'url' | 'drawn' | 'marked' | 'word'
  /** The code span that it is one word of, which may be a name with blanks in it. */
  within?: string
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
    defineQuery(`readme/listing.${JSON.stringify([section, entries])}`, (content): Listing | null => {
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
    .map((link) => ({ text: link.url, form: 'url', at: bareSpan(link) }))
}

/** Repeats are left out. So is the text of a link, since its destination says what it means. */
function wordsOf(nodes: readonly Nodes[]): Mention[] {
  const leading = new Set(
    select(nodes, ['listItem', 'tableCell']).map((holder) => select(holder, ['text', 'inlineCode'])[0]),
  )
  const mentions = new Map<string, Mention>()
  for (const node of select(nodes, ['text', 'inlineCode', 'code'], ['link', 'linkReference'])) {
    const words = node.value.split(/\s+/).flatMap((run) => (run.includes('://') ? [] : wordsIn(run)))
    const within = node.type === 'inlineCode' && node.value !== words[0] ? node.value : undefined
    for (const [index, text] of words.entries()) {
      const form: Mention['form'] =
        node.type !== 'text' || (index === 0 && leading.has(node)) ? 'marked' : 'word'
      remember(mentions, JSON.stringify([text, form, within]), () => ({
        text,
        form,
        within,
        at: spanOf(node),
      }))
    }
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
