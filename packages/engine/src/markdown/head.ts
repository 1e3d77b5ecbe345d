// The head of a document: where it says things of itself in labelled lines, in place of frontmatter.
import { unmarked, wordingOf } from './phrases.ts'
import { sectionKey } from './sections.ts'
import type { VisibleLine } from './visible-lines.ts'

export interface Part {
  /** Its heading, as headings are compared. */
  name: string
  heading: VisibleLine | undefined
  lines: VisibleLine[]
}

/** The labels that open a line of the head, even where that line is a heading. */
export const HEAD_LABEL = /^(status|date) ?: ?(?=\S)/i

/** `2. 🎯 Decision:` is `decision`. */
export const headingName = (text: string): string => sectionKey(unmarked(text.replace(/^[\d.]+ /, '')))

/** What comes before the first heading, and then each heading with its lines. */
export function partsOf(lines: readonly VisibleLine[]): Part[] {
  const parts: Part[] = [{ name: '', heading: undefined, lines: [] }]
  for (const line of lines) {
    if (line.depth === undefined) parts.at(-1)?.lines.push(line)
    else parts.push({ name: headingName(wordingOf(line)), heading: line, lines: [] })
  }
  return parts
}

/** Up to the first heading after the title. Headings that match `label`, such as `Status: Accepted`, do not end it. */
export function headOf(parts: readonly Part[], label: RegExp): VisibleLine[] {
  const isLabel = ({ heading }: Part): boolean => label.test(unmarked(heading?.text ?? ''))
  const end = parts.findIndex(
    (part, index) => index > 1 && !isLabel(part) && !['metadata', 'changelog'].includes(part.name),
  )
  return (end === -1 ? parts : parts.slice(0, end)).flatMap((part) =>
    part.heading && isLabel(part) ? [part.heading, ...part.lines] : part.lines,
  )
}
