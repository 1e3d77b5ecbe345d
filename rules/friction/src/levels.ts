// How a friction level is written, and which lines declare one.
import { masked, oneLine, visibleLocator, visibleText, type Content } from '@agency-lint/engine/rules'
import type { Nodes } from 'mdast'

/** What messages tell an author to write. */
export const DECLARATION = '"Highest Frustration Level: FL0"'

const TOKEN = String.raw`(?<![\p{L}\p{N}])fl([0-3])(?![\p{L}\p{N}])`
const LEVEL = `${TOKEN}(?! ?[-–—] ?${TOKEN})`
const LABELS = [
  '(?:highest )?frustration level ?:',
  'highest friction level(?: experienced)? ?:',
  'highest fl experienced ?:',
  String.raw`highest fl reached\b[^.:]*:`,
  'friction level ?:?',
]
// For text in lower case. With the flag `i`, each would take milliseconds to compile.
const ANY_TOKEN = new RegExp(TOKEN, 'u')
const LABELLED = new RegExp(`^(?:${LABELS.join('|')}) ?${LEVEL}`, 'u')
const BARE = new RegExp(`^${LEVEL} ?(?:$|[-–—:])`, 'u')

/** Marks that the parser leaves as text because they are badly placed, as in `**Level: **FL1`. */
const STRAY_EMPHASIS = /\*|(?<![\p{L}\p{N}_])_+|_{1,3}(?![\p{L}\p{N}_])/gu

const levelIn = (pattern: RegExp, text: string): number | undefined => {
  const digit = /FL[0-3]/i.test(text) ? pattern.exec(text.toLowerCase())?.[1] : undefined
  return digit === undefined ? undefined : Number(digit)
}

export const firstToken = (text: string): number | undefined => levelIn(ANY_TOKEN, text)

export interface Line {
  /** What a reader sees, with single blanks and without the content of code spans. */
  text: string
  /** The rank of a heading. */
  rank: number | undefined
  /** The level that it declares after a label. */
  labelled: number | undefined
  /** The level that it declares on its own. */
  bare: number | undefined
  offset: () => number
}

/** The lines that could declare: those of paragraphs and headings outside quotes and tables. */
export function* proseLines(content: Content, node: Nodes = content.tree, inList = false): Iterable<Line> {
  if (node.type === 'blockquote' || node.type === 'table' || !('children' in node)) return
  if (node.type !== 'paragraph' && node.type !== 'heading') {
    for (const child of node.children) yield* proseLines(content, child, inList || node.type === 'list')
    return
  }
  const locate = visibleLocator(content, node)
  const rank = node.type === 'heading' ? node.depth : undefined
  for (const { 0: line, index } of visibleText(node, masked).matchAll(/[^\n]+/g)) {
    const text = oneLine(/[*_]/.test(line) ? line.replace(STRAY_EMPHASIS, '') : line)
    yield {
      text,
      rank,
      labelled: levelIn(LABELLED, text),
      bare: inList || rank ? undefined : levelIn(BARE, text),
      offset: () => locate(index).start,
    }
  }
}

/** The highest of the labelled declarations, else of the bare ones. */
export function declaredLevel(lines: readonly Line[]): number | undefined {
  const highest = (form: 'labelled' | 'bare'): number | undefined =>
    [3, 2, 1, 0].find((level) => lines.some((line) => line[form] === level))
  return highest('labelled') ?? highest('bare')
}
