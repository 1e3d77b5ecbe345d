// Adds and removes the parts of `[a, b]` and `{a: 1}`, whose commas and comments belong to no part.
import { lineEnd, lineStart, type Span } from '../text/span.ts'
import { deleteAllLines, insert, insertBelow, replace, type Splice } from '../text/splice.ts'

const leadOf = (text: string, part: Span): string => text.slice(lineStart(text, part.start), part.start)

function hasOwnLines(text: string, part: Span): boolean {
  const rest = text.slice(part.end, lineEnd(text, part.end)).trimStart().replace(/^,\s*/, '')
  return leadOf(text, part).trim() === '' && (rest === '' || rest.startsWith('#'))
}

/** The comma that follows `part`, if one does. */
function commaAfter(text: string, part: Span): { start: number; end: number } | undefined {
  let at = part.end
  while (/[\s#]/.test(text.charAt(at))) at = text[at] === '#' ? lineEnd(text, at) : at + 1
  return text[at] === ',' ? { start: at, end: at + 1 } : undefined
}

/** Adds `written` after the last part: on a line of its own, if that has one. */
export function appendToFlow(text: string, last: Span, written: string): Splice[] {
  const lead = leadOf(text, last)
  if (!hasOwnLines(text, last))
    return [insert(last.end, `,${lead.trim() === '' ? `\n${lead}` : ' '}${written}`)]
  const comma = commaAfter(text, last)
  if (comma) return [insertBelow(text, comma.start, `${lead}${written},`)]
  return last.end === lineEnd(text, last.end)
    ? [insert(last.end, `,\n${lead}${written}`)]
    : [insert(last.end, ','), insertBelow(text, last.end, lead + written)]
}

/** Each part takes with it the comma after it. Where the last has none, the part that becomes last loses its own. */
export function removeFromFlow(text: string, parts: readonly Span[], doomed: readonly Span[]): Splice[] {
  const gone = parts.filter((part) => doomed.includes(part))
  const lastKept = parts.findLast((part) => !doomed.includes(part))
  const last = parts.at(-1)
  const withComma = (part: Span): { start: number; end: number } => ({
    start: part.start,
    end: commaAfter(text, part)?.end ?? part.end,
  })
  const withBlanks = ({ start, end }: { start: number; end: number }): Splice => {
    let after = end
    while (text[after] === ' ') after++
    const isSpare = text[end - 1] === ',' && text[after] !== '#'
    return replace({ start, end: isSpare ? after : end }, '')
  }
  const spare = last && last !== lastKept && !commaAfter(text, last) && lastKept && commaAfter(text, lastKept)
  return [
    ...(spare ? [withBlanks(spare)] : []),
    ...gone.filter((part) => !hasOwnLines(text, part)).map((part) => withBlanks(withComma(part))),
    ...deleteAllLines(text, gone.filter((part) => hasOwnLines(text, part)).map(withComma)),
  ]
}
