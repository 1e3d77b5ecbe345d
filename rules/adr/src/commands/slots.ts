// The labelled places of a record, each of which can be written again with another value.
import {
  formatScalar,
  lineEnd,
  lineStart,
  select,
  spanOf,
  visibleText,
  type Document,
} from '@agency-lint/engine'
import { HEAD_LABEL, headingName, headOf, partsOf, wordingOf } from '@agency-lint/engine/rules'
import type { Table, TableCell } from 'mdast'
import { titleHeading } from '../own-number.ts'
import { readLines } from '../standalone/lines.ts'
import type { DecisionRecord } from '../standalone/records.ts'

/** The new value for a label, given the value that it had. */
export type Fill = (label: string, sample: string) => string | undefined

export interface Slot {
  place: 'key' | 'line' | 'table' | 'section'
  /** In lower case. A table has several, and so may a line. */
  labels: string[]
  write: (fill: Fill) => string
}

const OPENING_SECTION = /^(context|summary|abstract)\b/
/** Marks, up to three words, a colon with its marks, the value, and the marks that close an emphasised line. */
const LABELLED = /^([^\p{L}[]*)(\p{L}[\p{L}_-]*(?: [\p{L}_-]+){0,2})([*_ ]*[:：][*_]* ?)(.*?)([*_]*) *$/u
const BETWEEN_LABELS = /( [·|] )(?=[^·|:]{1,30}:)/

export const slotsOf = (record: DecisionRecord): Slot[] => [...keysOf(record.document), ...bodyOf(record)]

function keysOf({ fields, text }: Document): Slot[] {
  return fields.effective.map(({ key, value }) =>
    value.type === 'scalar'
      ? keySlot(key, value.text, /["']/.test(text.charAt(value.start)))
      : { ...keySlot(key), write: () => `${formatScalar(key)}: ${value.type === 'list' ? '[]' : '{}'}` },
  )
}

export const keySlot = (key: string, sample = '', isQuoted = false): Slot => ({
  place: 'key',
  labels: [key.toLowerCase()],
  write(fill) {
    const text = fill(key.toLowerCase(), sample) ?? ''
    // A number or a date keeps the type that it had.
    const isTyped = /^\d[\d-]*$/.test(text) && /^(\d[\d-]*)?$/.test(sample)
    return `${formatScalar(key)}: ${isQuoted ? JSON.stringify(text) : isTyped ? text : formatScalar(text)}`
  },
})

export const sectionSlot = (heading: string, sample = ''): Slot => {
  const label = headingName(heading.replace(/^#+ /, ''))
  return {
    place: 'section',
    labels: [label],
    write: (fill) => `${heading}\n\n${fill(label, sample) ?? ''}`.trim(),
  }
}

/** `undefined` unless the line opens with a label. */
export function lineSlot(source: string): Slot | undefined {
  const parts = source.split(BETWEEN_LABELS).map((part) => ({ part, match: LABELLED.exec(part) }))
  const write = (fill: Fill): string[] =>
    parts.map(({ part, match }) => {
      if (!match) return part
      const [, before = '', label = '', colon = '', sample = ''] = match
      const opening = /[*_]*$/.exec(before)?.[0] ?? ''
      const closing = colon.includes(opening) ? '' : opening
      return (before + label + colon + (fill(label.toLowerCase(), sample) ?? '')).trimEnd() + closing
    })
  const labels = parts.flatMap(({ match }) => match?.[2]?.toLowerCase() ?? [])
  return parts[0]?.match ? { place: 'line', labels, write: (fill) => write(fill).join('') } : undefined
}

function bodyOf(record: DecisionRecord): Slot[] {
  const { document } = record
  const { text, tree } = document
  const sourceAt = (offset: number): string => text.slice(lineStart(text, offset), lineEnd(text, offset))
  const parts = partsOf(readLines(document))
  const title = titleHeading(record)
  // Without a title above it, the first section would pass for the head, and its prose for labels.
  const opensWithSection = !title && OPENING_SECTION.test(parts[1]?.name ?? '')
  const head = headOf(opensWithSection ? parts.slice(0, 1) : parts, HEAD_LABEL)
  const tables = select(tree, 'table')
  const tableAt = (offset: number): Table | undefined =>
    tables.find((table) => spanOf(table).start <= offset && offset < spanOf(table).end)
  const sources = new Set(head.map(({ at }) => tableAt(at.start) ?? sourceAt(at.start)))
  return [
    ...[...sources].flatMap(
      (source) => (typeof source === 'string' ? lineSlot(source) : tableSlot(source, text)) ?? [],
    ),
    ...parts.flatMap(({ name, heading, lines: [first] }) =>
      heading && heading.at.line !== title?.line && !head.includes(heading) && name !== 'metadata'
        ? sectionSlot(`${'#'.repeat(heading.depth ?? 2)} ${wordingOf(heading)}`, first?.text)
        : [],
    ),
  ]
}

/** Its labels are in the first column, or else in the header, above one row of values. */
function tableSlot({ children }: Table, text: string): Slot {
  const cellOf = (cell: TableCell): { source: string; label: string } => {
    const [first, last] = [cell.children[0], cell.children.at(-1)]
    return {
      source: first && last ? text.slice(spanOf(first).start, spanOf(last).end) : '',
      label: visibleText(cell)
        .replace(/^[^\p{L}\p{N}#]+|[: ]+$/gu, '')
        .toLowerCase(),
    }
  }
  const rows = children.map((row) => row.children.map(cellOf))
  const [header = [], first = []] = rows
  const isByColumn = header.length > 2 || header[1]?.label === 'date'
  const cellsOf = (fill: Fill): string[][] =>
    isByColumn
      ? [
          header.map(({ source }) => source),
          header.map(({ label }, nth) => fill(label, first[nth]?.source ?? '') ?? ''),
        ]
      : rows.map(([name, value], nth) => [
          name?.source ?? '',
          fill(name?.label ?? '', value?.source ?? '') ?? (nth === 0 ? (value?.source ?? '') : ''),
        ])
  return {
    place: 'table',
    labels: (isByColumn ? header : rows.flatMap(([name]) => name ?? [])).map(({ label }) => label),
    write(fill) {
      const [top = [], ...body] = cellsOf(fill)
      return [top, top.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
    },
  }
}
