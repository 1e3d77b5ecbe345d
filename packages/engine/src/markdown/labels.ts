// The labelled lines of a document's head, read as keys.
import { NOWHERE, type Data, type Field, type Scalar, type Value } from '../data/value.ts'
import { defineQuery, type Content } from '../files/query.ts'
import { lineEnd, lineStart, type Span } from '../text/span.ts'
import { groupBy } from '../util/collections.ts'
import { HEAD_LABEL, headOf, partsOf } from './head.ts'
import { unmarked, wordingOf } from './phrases.ts'
import { visibleLines, type VisibleLine } from './visible-lines.ts'

/** Up to five words and a colon. More are a sentence. */
const LABEL = /^([^\s:]+(?: [^\s:]+){0,4}) ?: ?/u
const TABLE_HEADER = /^(field|key|property|attribute|item|metadata): (value|details?|description)$/i
/** What stands between a label and its value in the source. */
const SEPARATOR = /^[*_`]* *:?[*_`]* *(\| *)?/

/** Of two lines with one label the first counts, since the other is more likely prose. */
export const LABELS = defineQuery('labels', (content): Data => {
  const fields = headLines(content).flatMap((line) => fieldIn(line, content) ?? [])
  const firsts = [...groupBy(fields, ({ key }) => key).values()].flatMap((same) => same.slice(0, 1))
  return { root: { type: 'mapping', fields: firsts, ...NOWHERE } }
})

function headLines(content: Content): VisibleLine[] {
  const parts = partsOf(visibleLines(content))
  const [top, first] = parts
  // Without a title, the first heading opens a section already.
  const isUntitled = first?.heading?.depth !== 1 && top?.lines.some(({ text }) => LABEL.test(unmarked(text)))
  return headOf(isUntitled ? parts.slice(0, 1) : parts, HEAD_LABEL)
}

function fieldIn(line: VisibleLine, content: Content): Field | undefined {
  // A row whose second cell is empty reads as its first alone.
  const isBareRow = !line.text.includes(':') && content.text[lineStart(content.text, line.at.start)] === '|'
  const text = unmarked(line.text) + (isBareRow ? ':' : '')
  const [lead, label] = LABEL.exec(text) ?? []
  if (lead === undefined || label === undefined || TABLE_HEADER.test(text)) return undefined
  const key = wordingOf({ ...line, text: label })
  const lines = [{ ...line, text: text.slice(lead.length) }, ...wrappedAfter(line, content.text)]
  const written = lines.map(wordingOf).join(' ').trim()

  const end = lineEnd(content.text, (lines.at(-1) ?? line).at.start)
  const found = content.text.slice(line.at.start, end).indexOf(key)
  const start = line.at.start + Math.max(0, found)
  const afterKey = found === -1 ? start : start + key.length
  const from = afterKey + (SEPARATOR.exec(content.text.slice(afterKey, end))?.[0].length ?? 0)

  const items = (written === '' ? (line.items ?? []) : []).map((item) =>
    scalarIn(content, wordingOf(item), item.at.start, lineEnd(content.text, item.at.start)),
  )
  const last = items.at(-1)
  const value: Value = last
    ? { type: 'list', items, ...content.spanAt(items[0]?.start ?? from, last.end) }
    : scalarIn(content, written, from, end)
  return { key, value, ...content.spanAt(start, value.end) }
}

/** A line goes on in the next if that is indented, or follows a comma. */
function wrappedAfter(line: VisibleLine, source: string): VisibleLine[] {
  const lines: VisibleLine[] = []
  for (let above = line; above.next && !LABEL.test(unmarked(above.next.text)); above = above.next) {
    const isIndented = source[lineStart(source, above.next.at.start)] === ' '
    if (above.next.text === '' || !(isIndented || above.text.endsWith(','))) break
    lines.push(above.next)
  }
  return lines
}

/** It stands where its text does, or where marks break that up, in all of the range. */
function scalarIn(content: Content, text: string, start: number, end: number): Scalar {
  const source = content.text.slice(start, end).replace(/[ |]+$/, '')
  const offset = source.startsWith('[') && !text.startsWith('[') ? -1 : source.indexOf(text)
  const span: Span =
    offset === -1
      ? content.spanAt(start, start + source.length)
      : content.spanAt(start + offset, start + offset + text.length)
  const typed = text === '' ? null : /^(true|false)$/.test(text) ? text === 'true' : numberIn(text)
  return { type: 'scalar', text, ...(typed !== undefined && { typed }), ...span }
}

const numberIn = (text: string): number | undefined =>
  /^-?\d{1,15}(\.\d+)?$/.test(text) ? Number(text) : undefined
