// Every destination that a document writes, in Markdown or in HTML.
import type { Root } from 'mdast'
import { defineQuery, type Content } from '../files/query.ts'
import type { Span } from '../text/span.ts'
import { destinationRange, isExternal } from './destinations.ts'
import { MAY_HOLD_URL, urlsInHtml } from './html.ts'
import { select, spanOf } from './nodes.ts'

/** A destination, and how it is written: generators treat each way differently. `src` is all that HTML embeds. */
export interface Url {
  url: string
  type: 'link' | 'image' | 'definition' | 'href' | 'src' | 'wiki'
}

export interface WrittenLink extends Url {
  at: Span
  /** Of the destination alone, without angle brackets. */
  range: { start: number; end: number }
  isBracketed?: true
  /** A definition that nothing refers to. */
  isUnused?: true
}

const LINKING = ['link', 'image', 'definition', 'html'] as const

/** Those that have no scheme. This is wanted of every file, so it spares the places. */
export function writtenUrls(tree: Root, text: string): Url[] {
  return select(tree, LINKING)
    .flatMap((node): Url | Url[] => {
      if (node.type !== 'html') return { url: node.url, type: node.type }
      const attributes = MAY_HOLD_URL.test(node.value) ? urlsInHtml(node, text) : []
      return attributes.map(({ name, value }) => ({ url: value, type: name === 'href' ? name : 'src' }))
    })
    .filter(({ url }) => !isExternal(url))
}

export function allLinksIn(content: Content, tree = content.tree): WrittenLink[] {
  const { text } = content
  const wanted = new Set(
    select(tree, ['linkReference', 'imageReference']).map(({ identifier }) => identifier),
  )
  return select(tree, LINKING).flatMap((node): WrittenLink | WrittenLink[] => {
    if (node.type === 'html')
      return (/href|src|poster/i.test(node.value) ? urlsInHtml(node, text) : []).map(
        ({ name, value, start, end }) => ({
          url: value,
          type: name === 'href' ? name : 'src',
          at: content.spanAt(start, end),
          range: { start, end },
        }),
      )
    const { type, url } = node
    const at = spanOf(node)
    const range = destinationRange(text, { type, url, text: '', ...at })
    if (!range) return []
    // Of two definitions with one label, the first counts.
    const isUnused = type === 'definition' && !wanted.delete(node.identifier)
    const isBracketed = text[range.start - 1] === '<'
    return { url, type, at, range, ...(isBracketed && { isBracketed }), ...(isUnused && { isUnused }) }
  })
}

/** The same as `writtenUrls`, with their places. A reference has none of its own, and its definition is listed. */
export const WRITTEN_LINKS = defineQuery('written-links', (content) =>
  allLinksIn(content).filter(({ url }) => !isExternal(url)),
)

/** All of them, URLs with a scheme too, each with its angle brackets, which a repair may need or shed. */
export function destinationsIn(content: Content): { url: string; start: number; end: number }[] {
  return allLinksIn(content).map(({ url, range: { start, end }, isBracketed }) =>
    isBracketed ? { url, start: start - 1, end: end + 1 } : { url, start, end },
  )
}

const WIKI_LINK = /\[\[([^[\]|\n]+?)(?:\\?\|[^[\]\n]*)?\]\]/g

/** `[[note#heading|text]]`, which is plain text to a Markdown parser. `%%` encloses a comment. */
export const WIKI_LINKS = defineQuery('wiki-links', (content): WrittenLink[] => {
  const { text } = content
  if (!text.includes('[[')) return []
  const hidden = [
    ...select(content.tree, ['code', 'inlineCode', 'html']).map(spanOf),
    ...[...text.matchAll(/%%[^]*?%%|\$\$[^]*?\$\$/g)].map(({ 0: { length }, index }) => ({
      start: index,
      end: index + length,
    })),
  ]
  const body = spanOf(content.tree.children[0] ?? content.tree).start
  return [...text.matchAll(WIKI_LINK)]
    .filter(
      ({ 0: whole, index }) =>
        index >= body && text[index - 1] !== '\\' && text[index + whole.length] !== '(',
    )
    .filter(({ index }) => !hidden.some(({ start, end }) => start <= index && index < end))
    .map(({ 0: whole, 1: url = '', index }) => ({
      url,
      type: 'wiki',
      at: content.spanAt(index, index + whole.length),
      range: { start: index + 2, end: index + 2 + url.length },
    }))
})
