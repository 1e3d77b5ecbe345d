import {
  unmarked,
  visibleLines,
  type ColumnLabels,
  type Content,
  type VisibleLine,
} from '@agency-lint/engine/rules'
import { classOf } from './status.ts'

export type Line = VisibleLine

/** "Status", in the languages that logs are kept in. */
export const isStatusLabel = (label: string): boolean =>
  /^((adr[-_]?)?status|estado|situação|statut|état|stato|durum|статус|[状狀][态態]|ステータス|상태)$/iu.test(
    label,
  )

export const readLines = (content: Content): Line[] => visibleLines(content, statusColumns)

/** Under a Status column, the first row reads as a label for each column. */
const statusColumns: ColumnLabels = (header, first) => {
  const names = header.map(({ text }) => unmarked(text).replace(/:$/, '').toLowerCase())
  const [label, value = ''] = names
  // `Accepted` is a status whatever the row below opens with, and `Approved by` is a column.
  const isStatus = classOf(value) !== undefined && !/ (by|on|at|date)$/.test(value)
  const isPair =
    names.length === 2 &&
    label === 'status' &&
    value !== 'date' &&
    (isStatus || !classOf(first[0]?.text ?? ''))
  if (!names.includes('status') || isPair) return undefined
  return names.map((name) => (['status', 'date'].includes(name) ? name : undefined))
}
