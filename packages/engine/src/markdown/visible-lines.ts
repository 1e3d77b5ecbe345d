// A document as the lines that a reader sees: without marks, code blocks and comments, and with table rows as labels.
import type { List, Nodes, PhrasingContent, RootContent, Table } from 'mdast'
import type { Content } from '../files/query.ts'
import type { Span } from '../text/span.ts'
import { spanOf, visibleText } from './nodes.ts'
import { phraseOf, standIn, type Phrase } from './phrases.ts'
import { urlsIn, type UrlOf } from './urls.ts'

export interface VisibleLine extends Phrase {
  at: Span
  /** Of a heading. */
  depth?: number
  /** The line that it is wrapped into. It has the same `links`. */
  next?: VisibleLine
  /** The first line of each item of the list right below. */
  items?: VisibleLine[]
}

const BEFORE_NEXT_LABEL = / [·|] (?=[^·|:]{1,30}:(?: |$))/

/**
 * For a table whose header holds the labels and whose first row holds their values: the label of each column that counts.
 * `undefined` for any other table.
 */
export type ColumnLabels = (
  header: readonly VisibleLine[],
  first: readonly VisibleLine[],
) => (string | undefined)[] | undefined

export const visibleLines = (content: Content, columnLabels?: ColumnLabels): VisibleLine[] =>
  new LineReader(content, columnLabels).blocks(content.tree.children)

class LineReader {
  readonly #content: Content
  readonly #urlOf: UrlOf
  readonly #columnLabels: ColumnLabels | undefined
  readonly #items = new Map<List, VisibleLine[][]>()

  constructor(content: Content, columnLabels: ColumnLabels | undefined) {
    this.#columnLabels = columnLabels
    this.#content = content
    this.#urlOf = urlsIn(content.tree)
  }

  blocks(nodes: readonly RootContent[]): VisibleLine[] {
    const read = nodes.map((node) => this.#block(node))
    for (const [index, node] of nodes.entries()) {
      const above = read[index - 1]?.at(-1)
      if (node.type === 'list' && above && nodes[index - 1]?.type !== 'list')
        above.items = this.#items.get(node)?.flatMap((lines) => lines[0] ?? [])
    }
    return read.flat()
  }

  #block(node: RootContent): VisibleLine[] {
    switch (node.type) {
      case 'heading':
        return [{ ...this.#oneLine([node]), depth: node.depth }]
      case 'paragraph':
        return this.#paragraph(node).flatMap(partAtLabels)
      case 'blockquote':
        return this.blocks(node.children)
      case 'table':
        return this.#table(node)
      case 'list': {
        const items = node.children.map((item) => this.blocks(item.children))
        this.#items.set(node, items)
        return items.flat()
      }
      default:
        return []
    }
  }

  /** A row reads as `first cell: the others`. */
  #table({ children: rows }: Table): VisibleLine[] {
    const [header = [], first = []] = rows.map(({ children }) =>
      children.map((cell) => this.#oneLine([cell])),
    )
    const labels = this.#columnLabels?.(header, first)
    const columns = first.flatMap((cell, column) => {
      const label = labels?.[column]
      return label === undefined ? [] : { ...cell, text: `${label}: ${cell.text}` }
    })
    return [...columns, ...rows.slice(labels ? 1 : 0).map(({ children }) => this.#oneLine(children))].filter(
      ({ text }) => text !== '',
    )
  }

  #oneLine(cells: readonly Extract<Nodes, { type: 'heading' | 'tableCell' }>[]): VisibleLine {
    const links: Phrase['links'] = []
    const [label = '', ...rest] = cells.map((cell) =>
      this.#paragraph(cell, links)
        .map(({ text }) => text)
        .join(' '),
    )
    const value = rest.join(' ').trim()
    const text = value === '' ? label : label === '' ? value : `${label.replace(/ ?:$/, '')}: ${value}`
    return { text, links, at: spanOf(cells[0] ?? this.#content.tree) }
  }

  #paragraph(
    block: Extract<Nodes, { type: 'paragraph' | 'heading' | 'tableCell' }>,
    links: Phrase['links'] = [],
  ): VisibleLine[] {
    const { text: source } = this.#content
    const lines: VisibleLine[] = []
    let line: VisibleLine = { text: '', links, at: spanOf(block) }
    const breakAt = (offset: number, isWrap: boolean): void => {
      lines.push(line)
      const next = { text: '', links, at: this.#content.spanAt(offset) }
      if (isWrap) line.next = next
      line = next
    }
    const visit = (node: PhrasingContent): void => {
      let { start: offset } = spanOf(node)
      if (node.type === 'link' || node.type === 'linkReference')
        line.text += standIn(links, visibleText(node), this.#urlOf(node))
      else if (node.type === 'break' || (node.type === 'html' && /^<br\b/i.test(node.value)))
        breakAt(spanOf(node).end, false)
      else if (node.type === 'inlineCode') line.text += node.value
      else if ('children' in node) node.children.forEach(visit)
      else if (node.type === 'text')
        for (const [index, part] of node.value.split('\n').entries()) {
          if (index > 0) breakAt((offset = source.indexOf('\n', Math.max(offset, line.at.start)) + 1), true)
          line.text += part
        }
    }
    block.children.forEach(visit)
    for (const each of [...lines, line]) each.text = phraseOf(each.text, links).text
    return [...lines, line].filter(({ text }) => text !== '')
  }
}

/** `Date: today · Status: accepted` is two lines. */
function partAtLabels(line: VisibleLine): VisibleLine[] {
  const parts = line.text.split(BEFORE_NEXT_LABEL)
  if (parts.length === 1) return [line]
  return parts.map((text, index) => ({
    ...line,
    text,
    next: index === parts.length - 1 ? line.next : undefined,
  }))
}
