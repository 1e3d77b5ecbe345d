// What one value of an edge's key names: it may hold several names, each inside other words.
import type { Scalar } from '../data/value.ts'
import type { EdgeRule } from './kind.ts'

export interface Reference {
  /** Its part of the value. */
  value: Scalar
  /** The id or path, or all of the part if that does not match the rule. */
  name: string
  /** Where the name starts in the text of the whole value. */
  offset: number
  isMalformed: boolean
}

/** Those that are external are left out. */
export function referencesIn(whole: Scalar, { split, match, external }: EdgeRule): Reference[] {
  let next = 0
  return (split ? whole.text.split(split) : [whole.text]).flatMap((piece) => {
    const text = split ? piece.trim() : piece
    const start = next + piece.indexOf(text)
    next += piece.length + (split?.length ?? 0)
    if (text === '' || external?.test(text)) return []
    const found = match && firstGroup(match.exec(text))
    return {
      value: text === whole.text ? whole : partOf(whole, text, start),
      name: found?.text ?? text,
      offset: start + (found?.offset ?? 0),
      isMalformed: match !== undefined && !found,
    }
  })
}

/** The first that took part in the match, so that each alternative of a pattern may have its own. */
export function firstGroup(match: RegExpExecArray | null): { text: string; offset: number } | undefined {
  const group = match?.findIndex((text: string | undefined, index) => index > 0 && text !== undefined) ?? -1
  const text = match?.[group]
  if (!match || text === undefined) return undefined
  return { text, offset: match.indices?.[group]?.[0] ?? match.index + match[0].indexOf(text) }
}

/** Where escapes or line breaks make the source longer than the text, it stands for all of the value. */
function partOf(whole: Scalar, text: string, offset: number): Scalar {
  const quote = whole.style === 'single' || whole.style === 'double' ? 1 : 0
  const { start, end, line, column } = whole
  if (end - start !== whole.text.length + 2 * quote) return { type: 'scalar', text, start, end, line, column }
  const from = start + quote + offset
  return { type: 'scalar', text, start: from, end: from + text.length, line, column: column + quote + offset }
}
