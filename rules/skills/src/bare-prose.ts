// Recovers the values that were meant as plain text, and that YAML rejects for want of quotes.
import { defineQuery, findFences, linesOf, readData, type Line, type Span } from '@agency-lint/engine/rules'
import { KEYS } from './keys.ts'

export interface BareProse {
  key: string
  /** Its lines, folded as YAML folds them. */
  value: string
  at: Span
}

/** Whatever these hold is meant as text, so quotes cannot change its meaning. */
const PROSE = /^(description|when_to_use|argument-hint|compatibility):\s+(?=\S)/
const STARTS_ENTRY = /^(?:[\w-]+:|[#-])/
/** A key that has slipped to the right, a list's item or a comment. Any other indented line goes on with the text. */
const IS_NO_PROSE = new RegExp(String.raw`\n\s*(?:(?:${KEYS.join('|')}|version|author|tags):|- |#)`)
/** Quotes of its own around the whole, or a block scalar: then something else is wrong. */
const IS_MARKED = /^(?:[|>][+-]?\d?\s*\n|(?!(?:"[^"]*[^"\s]"|'[^']*[^'\s]')[\s,.:;]+[^\s#])["'])/

export const bareProse = defineQuery('skills/bare-prose', (content): BareProse[] =>
  entriesOf(content.text).flatMap(({ start, end }) => {
    const entry = content.text.slice(start, end).trimEnd()
    const [opening, key] = PROSE.exec(entry) ?? []
    if (opening === undefined || key === undefined || !readData(entry, 'yaml').problem) return []
    const written = entry.slice(opening.length)
    if (IS_MARKED.test(written) || IS_NO_PROSE.test(entry)) return []
    const value = written.replace(/[ \t]*\n\s*/g, (gap) => gap.replace(/[^\n]/g, '').slice(1) || ' ')
    return { key, value, at: content.spanAt(start + opening.length, start + entry.length) }
  }),
)

/** Each key of the frontmatter, with the lines below it. */
function entriesOf(text: string): Pick<Line, 'start' | 'end'>[] {
  const { start = 0, end = 0 } = findFences(text) ?? {}
  const starts = linesOf(text.slice(0, end)).filter(
    (line) => line.start >= start && STARTS_ENTRY.test(line.text),
  )
  return starts.map((line, index) => ({ start: line.start, end: starts[index + 1]?.start ?? end }))
}
