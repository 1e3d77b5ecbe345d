// Keeps a log's index in step with a new record, the way its other entries are written.
import {
  basename,
  escapeMarkdown,
  insertItemAfter,
  insertRowAfter,
  oneLine,
  replace,
  select,
  spanOf,
  urlTo,
  visibleText,
  type Splice,
} from '@agency-lint/engine'
import type { Nodes } from 'mdast'
import type { Index } from '../indexes.ts'
import { isStatusLabel } from '../standalone/lines.ts'
import { stemOf } from '../standalone/names.ts'
import type { DecisionRecord } from '../standalone/records.ts'
import { numberLike, type NewRecord } from './dialect.ts'
import { casedLike } from './usual.ts'

const TITLE_COLUMN = /t[ií]t(le|el|re|[uo]lo)|decisi|summary|description|name|topic/i
const DATE_COLUMN = /(?<![a-z])(last)?(up)?dated?(?![a-z])/i
/** "Decision makers" and "Updated by" hold neither a title nor a date. */
const PEOPLE_COLUMN = /\b(by|makers?|owners?|authors?)\b/i

export function indexSplices(
  index: Index<DecisionRecord>,
  newRecord: NewRecord | undefined,
  old: DecisionRecord | undefined,
  today: string,
): Splice[] {
  return [
    ...(newRecord ? newEntry(index, newRecord, today) : []),
    ...index.rows.flatMap(({ row, record }) => (record === old ? retired(index, row) : [])),
  ]
}

function retired(
  { document }: Index<DecisionRecord>,
  { type, status }: Index<DecisionRecord>['rows'][number]['row'],
): Splice[] {
  if (type !== 'row' || !status) return []
  const cell = select(document.tree, 'tableCell').find((node) => spanOf(node).start === status.at.start)
  const [first, last] = [cell?.children[0], cell?.children.at(-1)]
  return first && last
    ? [replace({ start: spanOf(first).start, end: spanOf(last).end }, casedLike(status.text, 'superseded'))]
    : []
}

function newEntry(
  { path, document, rows, records }: Index<DecisionRecord>,
  newRecord: NewRecord,
  today: string,
): Splice[] {
  const last = rows.findLast(({ record }) => records.includes(record))
  if (!last) return []
  const { text, tree } = document
  const isLast = (node: Nodes): boolean => spanOf(node).start === last.row.at.start
  const summary = escapeMarkdown(newRecord.summary)
  const url =
    (last.row.urls.some((other) => other.startsWith('./')) ? './' : '') + urlTo(path, newRecord.path)

  /** The new record's name, number or title: whichever `sample` is of the last one. */
  const wordsLike = (sample: string): string => {
    if (sample === basename(last.record.path)) return escapeMarkdown(basename(newRecord.path))
    if (sample === stemOf(last.record.path)) return escapeMarkdown(stemOf(newRecord.path))
    const number = numberLike(sample, last.record, newRecord.digits)
    return number === '' || number.endsWith(' ') ? number + summary : number
  }
  const linkLike = (node: Nodes): string | undefined => {
    const [link] = select(node, ['link', 'linkReference'])
    return link && `[${wordsLike(oneLine(visibleText(link)))}](${url})`
  }

  const item = select(tree, 'listItem').find(isLast)
  if (item) {
    const link = linkLike(item) ?? ''
    return [insertItemAfter(text, item, link.includes(summary) ? link : `${link} - ${summary}`)]
  }
  const [header, ...body] =
    select(tree, 'table').find(({ children }) => children.some(isLast))?.children ?? []
  const row = body.find(isLast)
  if (!header || !row) return []
  const linkColumn = row.children.findIndex((cell) => select(cell, ['link', 'linkReference']).length > 0)
  const cells = row.children.map((cell, column) => {
    const [name, sample] = [visibleText(header.children[column] ?? cell), oneLine(visibleText(cell))]
    if (column === linkColumn) return linkLike(cell) ?? ''
    if (PEOPLE_COLUMN.test(name)) return ''
    if (DATE_COLUMN.test(name) || /^\d{4}-\d\d-\d\d$/.test(sample)) return today
    if (/status/i.test(name) || isStatusLabel(name)) return casedLike(sample, newRecord.status)
    const isTitle =
      TITLE_COLUMN.test(name) ||
      (sample.length > 15 && last.record.title?.text.includes(sample.slice(0, 15)) === true)
    return isTitle || numberLike(sample, last.record, newRecord.digits) ? wordsLike(sample) : ''
  })
  return [insertRowAfter(text, row, cells)]
}
