import { lineEnd, lineStart } from './span.ts'

/** Replaces a range of a document's text. Offsets and `text` have `\n` line ends, whatever the file has. */
export interface Splice {
  start: number
  end: number
  text: string
}

export const replace = ({ start, end }: { start: number; end: number }, text: string): Splice => ({
  start,
  end,
  text,
})

export const insert = (offset: number, text: string): Splice => ({ start: offset, end: offset, text })

/** Adds `lines` below the line at `offset`. A file without a final newline stays without. */
export const insertBelow = (text: string, offset: number, lines: string): Splice =>
  insert(lineEnd(text, offset), `\n${lines}`)

/** Adds `block` at the end of the text, after one blank line. */
export function appendBlock(text: string, block: string): Splice {
  if (text === '' || text.endsWith('\n\n')) return insert(text.length, `${block}\n`)
  return insert(text.length, text.endsWith('\n') ? `\n${block}\n` : `\n\n${block}`)
}

/** Deletes every line that the range touches. */
export function deleteLines(text: string, range: { start: number; end: number }): Splice {
  const start = lineStart(text, range.start)
  const end = lineEnd(text, range.end)
  return end < text.length
    ? { start, end: end + 1, text: '' }
    : { start: Math.max(0, start - 1), end, text: '' }
}

/** Whether both cannot be made at once. Insertions at one offset can: they keep their order. */
export const overlap = (a: Splice, b: Splice): boolean => a.start < b.end && b.start < a.end

/** Turns an offset in the text with `\n` line ends into one in `raw`. */
export function rawOffset(raw: string, offset: number): number {
  let shifted = offset
  for (let at = raw.indexOf('\r\n'); at !== -1 && at < shifted; at = raw.indexOf('\r\n', at + 2)) shifted++
  return shifted
}

/** Makes splices in text with the file's own line ends. Untouched lines keep theirs, and new ones take the first. */
export function applySplices(raw: string, splices: readonly Splice[]): string {
  const newline = /\r\n?|\n/.exec(raw)?.[0] ?? '\n'
  let result = ''
  let done = 0
  for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const start = rawOffset(raw, splice.start)
    if (start < done) throw new Error('two edits overlap')
    result += raw.slice(done, start) + splice.text.replaceAll('\n', newline)
    done = rawOffset(raw, splice.end)
  }
  return result + raw.slice(done)
}
