// Table rows as records. A parser drops extra cells, and rows that stand below other text, so both are found in the source.
import type { Table as TableNode, TableRow } from 'mdast'
import { fromPlain } from '../data/value.ts'
import { defineQuery, type Content } from '../files/query.ts'
import type { ParsedEntry } from '../model/kind.ts'
import { lineEnd, linesOf, type Line, type Span } from '../text/span.ts'
import { applySplices, replace } from '../text/splice.ts'
import { countOf } from '../util/wording.ts'
import { oneLine, select, spanOf, visibleText } from './nodes.ts'

export interface Table extends Span {
  /** In lower case. */
  header: string[]
  rows: Row[]
}

export interface Row extends Span {
  /** What a reader sees in each column of the header. */
  cells: string[]
  /** How many cells were written. */
  width: number
}

/** Which tables hold the records of a kind, and how their cells are read. */
export interface RowLayout {
  /** The columns by which such a table is known. */
  knownBy: readonly string[]
  /** Keys that are not all in lower case. A header may have any case. */
  spellings?: readonly string[]
  /** By default, the cell's text. */
  convert?: (text: string, key: string) => string | string[]
  /**
   * With this, a row of the wrong width is unreadable, and so is a line outside any table that has such an id
   * between two pipes and at least three pipes more. Either still gives its id.
   */
  id?: { key: string; pattern: RegExp }
}

const TABLES = defineQuery('tables', ({ tree, text }) =>
  select(tree, 'table').map((table) => tableOf(table, text)),
)

/** The lines outside tables and code that have enough pipes to be meant as a row. */
const LOOSE_LINES = defineQuery('loose-rows', ({ tree, text }): Line[] => {
  const blanks = select(tree, ['table', 'code', 'inlineCode'], ['table'])
    .map(spanOf)
    .filter(({ start, end }) => text.slice(start, end).includes('|'))
    .map((span) => replace(span, text.slice(span.start, span.end).replaceAll('|', ' ')))
  return linesOf(applySplices(text, blanks)).filter((line) => line.text.split('|').length > 5)
})

function tableOf(table: TableNode, text: string): Table {
  const [header = [], ...body] = table.children.map((row) =>
    row.children.map((cell) => oneLine(visibleText(cell))),
  )
  const rows = table.children.slice(1).map((row, index) => ({
    cells: header.map((_, column) => body[index]?.[column] ?? ''),
    ...measure(row, text),
  }))
  return { header: header.map((name) => name.toLowerCase()), rows, ...spanOf(table) }
}

function measure(row: TableRow, text: string): Span & { width: number } {
  const span = spanOf(row)
  const written = text.slice(span.start, lineEnd(text, span.start)).trimEnd()
  const inner = written.replace(/\\./g, 'x').replace(/^\s*\||\|$/g, '')
  return { ...span, end: span.start + written.length, width: inner.split('|').length }
}

/** The tables that have all of `columns`, in any order and case. */
export const tablesWith = (content: Content, columns: readonly string[]): Table[] =>
  content.read(TABLES).filter(({ header }) => columns.every((name) => header.includes(name.toLowerCase())))

/** A kind's `read` for table rows. Every column is a field, and a row in which all are empty is no record. */
export const rowsOf =
  (layout: RowLayout) =>
  (content: Content): ParsedEntry[] => [
    ...tablesWith(content, layout.knownBy).flatMap((table) => recordsIn(table, layout)),
    ...strayRows(content, layout),
  ]

function recordsIn({ header, rows }: Table, layout: RowLayout): ParsedEntry[] {
  const { spellings = [], convert = (text: string) => text, id } = layout
  const keys = header.map((name) => spellings.find((key) => key.toLowerCase() === name) ?? name)
  return rows.flatMap(({ cells, width, ...at }): ParsedEntry | [] => {
    const values = keys.map((key, column) => convert(cells[column] ?? '', key))
    if (values.every(({ length }) => length === 0) && width <= keys.length) return []
    if (!id || width === keys.length) {
      const record = Object.fromEntries(keys.map((key, column) => [key, values[column]]))
      return { value: fromPlain(record, at) }
    }
    const name = cells[keys.indexOf(id.key)] ?? ''
    const advice = width > keys.length ? 'remove the rest, or write a pipe in a cell as \\|' : 'fill it up'
    const message = `has ${countOf(width, 'cell')}, and its header has ${keys.length}; ${advice}`
    return malformed(id.key, id.pattern.test(name) ? name : undefined, message, at)
  })
}

function strayRows(content: Content, { id }: RowLayout): ParsedEntry[] {
  if (!id) return []
  return content.read(LOOSE_LINES).flatMap(({ text, ...at }) => {
    const cells = text.split('|').slice(1, -1)
    const name = cells.map((cell) => cell.trim()).find((cell) => id.pattern.test(cell))
    const message = 'stands outside the table, where it is plain text; move it directly below the last row'
    return name === undefined ? [] : malformed(id.key, name, message, at)
  })
}

const malformed = (key: string, id: string | undefined, fault: string, at: Span): ParsedEntry => ({
  value: fromPlain({ [key]: id }, at),
  problem: { reason: 'syntax', message: `${id === undefined ? 'a row' : `the row of ${id}`} ${fault}`, at },
})
