// The line that a finding points at, with a mark under the place.
import { escapeControls, lineEnd, lineStart, type Span } from '@agency-lint/engine'

/** A paragraph is often one line, so only this many characters of it are shown. */
const WIDTH = 100
/** Of those, how many stand before the mark when the start of the line is cut. */
const LEAD = 30

const WIDE = /[\p{Emoji_Presentation}\p{sc=Han}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60]/gu

const shown = (text: string): string =>
  escapeControls(text.replaceAll('\t', '  ').replace(/\p{Surrogate}/gu, ''))

/** The cells that `text` takes on a terminal. */
const widthOf = (text: string): number =>
  Array.from(text.replace(/\p{Mark}/gu, '').replace(WIDE, '  ')).length

/** Of a span over several lines, the first. */
export function frameOf(text: string, span: Span): { source: string; mark: string } {
  const [first, last] = [lineStart(text, span.start), lineEnd(text, span.start)]
  const from = Math.min(span.end, last) - first > WIDTH ? Math.max(first, span.start - LEAD) : first
  const to = Math.min(last, from + WIDTH)
  const end = Math.min(span.end, to)
  const before = (from > first ? '…' : '') + shown(text.slice(from, span.start))
  const marked = shown(text.slice(span.start, end))
  return {
    source: before + marked + shown(text.slice(end, to)) + (to < last ? '…' : ''),
    mark: ' '.repeat(widthOf(before)) + '^'.repeat(Math.max(1, widthOf(marked))),
  }
}
