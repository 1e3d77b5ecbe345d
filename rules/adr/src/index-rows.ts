// What an index lists, in either layout.
import {
  defineQuery,
  select,
  spanOf,
  urlsIn,
  visibleText,
  type Content,
  type Span,
  type UrlOf,
} from '@agency-lint/engine/rules'
import type { ListItem, Nodes, Table } from 'mdast'

/** A list item or a table row that has a link. */
export interface Row {
  type: 'item' | 'row'
  at: Span
  urls: string[]
  /** The number that stands alone and unlinked in a row's first cell. */
  number?: number
  /** An item's `adr_status: X`, or a row's cell in the Status column. */
  status: { text: string; at: Span } | undefined
}

interface Listing {
  rows: Row[]
  /** Of all links, wherever they stand. */
  urls: string[]
}

const NUMBER = /^\D{0,8}(\d+)$/

const linksIn = (nodes: Nodes | readonly Nodes[], urlOf: UrlOf): string[] =>
  select(nodes, ['link', 'linkReference']).map(urlOf)

export const LISTING = defineQuery('adr/listing', (content): Listing => {
  const urlOf = urlsIn(content.tree)
  const rows = select(content.tree, ['listItem', 'table']).flatMap((node) =>
    node.type === 'table' ? rowsOf(node, urlOf) : itemOf(node, content, urlOf),
  )
  return { rows: rows.filter(({ urls }) => urls.length > 0), urls: linksIn(content.tree, urlOf) }
})

function rowsOf({ children: [header, ...rows] }: Table, urlOf: UrlOf): Row[] {
  const column = header?.children.findIndex((cell) => /^\W*status\W*$/i.test(visibleText(cell))) ?? -1
  return rows.map((row) => {
    const cell = row.children[column]
    const urls = linksIn(
      row.children.filter((other) => other !== cell),
      urlOf,
    )
    const [first] = row.children
    const digits =
      first && linksIn(first, urlOf).length === 0 ? NUMBER.exec(visibleText(first).trim())?.[1] : undefined
    return {
      type: 'row',
      at: spanOf(row),
      urls,
      ...(digits !== undefined && { number: Number(digits) }),
      status: cell && { text: visibleText(cell), at: spanOf(cell) },
    }
  })
}

/** A sub-item with a link is an entry of its own. One without says more about this one. */
function itemOf(item: ListItem, content: Content, urlOf: UrlOf): Row {
  const own = item.children.flatMap((child): Nodes[] =>
    child.type === 'list' ? child.children.filter((sub) => linksIn(sub, urlOf).length === 0) : [child],
  )
  const statuses = select(own, ['text', 'inlineCode']).flatMap((node) => {
    const { start, end } = spanOf(node)
    return [...content.text.slice(start, end).matchAll(/(?<=\badr_status: {0,4})\p{L}+/gu)].map(
      ({ 0: text, index }) => ({
        text,
        at: content.spanAt(start + index, start + index + text.length),
      }),
    )
  })
  // The last, because the summary before it may speak of another.
  return { type: 'item', at: spanOf(item), urls: linksIn(own, urlOf), status: statuses.at(-1) }
}
