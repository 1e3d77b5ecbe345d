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

/** `deleteLines` for several ranges. Neighbours are joined, or at the end of a file they would claim one newline. */
export function deleteAllLines(text: string, ranges: readonly { start: number; end: number }[]): Splice[] {
  const runs: { start: number; end: number }[] = []
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    const run = runs.at(-1)
    if (run && lineStart(text, start) <= lineEnd(text, run.end) + 1) run.end = Math.max(run.end, end)
    else runs.push({ start, end })
  }
  return runs.map((run) => deleteLines(text, run))
}

/** Whether both cannot be made at once. Insertions at one offset can: they keep their order. */
export const overlap = (a: Splice, b: Splice): boolean => a.start < b.end && b.start < a.end

/** Turns an offset in the text with `\n` line ends into one in `raw`. */
export function rawOffset(raw: string, offset: number): number {
  // No character takes more than two, so nothing further on need be searched.
  const near = raw.slice(0, 2 * offset)
  let shifted = offset
  for (let at = near.indexOf('\r\n'); at !== -1 && at < shifted; at = near.indexOf('\r\n', at + 2)) shifted++
  return shifted
}

/** Makes splices in text with the file's own line ends. Untouched lines keep theirs, and new ones take the first. */
export function applySplices(raw: string, splices: readonly Splice[]): string {
  const newline = /\r\n?|\n/.exec(raw)?.[0] ?? '\n'
  let result = ''
  let rest = raw
  let done = 0
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < done) throw new Error('two edits overlap')
    result += rest.slice(0, rawOffset(rest, start - done)) + text.replaceAll('\n', newline)
    rest = rest.slice(rawOffset(rest, end - done))
    done = end
  }
  return result + rest
}
