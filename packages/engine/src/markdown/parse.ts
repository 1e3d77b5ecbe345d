import type { Root } from 'mdast'
import { findFences } from '../data/frontmatter.ts'
import { satteri } from '../libraries.ts'
import { parseWithRemark } from './remark.ts'

/** remark is the parser of record. satteri gives the same tree some thirty times sooner, where it loads. */
export type ParserName = 'remark' | 'satteri'

export const parserInForce = (wanted: ParserName): ParserName =>
  wanted === 'satteri' && satteri() ? 'satteri' : 'remark'

/** The tree of a document's body, at the offsets of the whole text. */
export function parseMarkdown(text: string, parser: ParserName): Root {
  const body = withBlankFrontmatter(text)
  const fast = parser === 'satteri' ? satteri() : undefined
  if (!fast) return parseWithRemark(body)
  return fast.markdownToMdast(body, { features: { gfm: true, frontmatter: false } })
}

/** The parsers disagree on where frontmatter ends (`...`), so neither is shown any. */
function withBlankFrontmatter(text: string): string {
  const end = findFences(text)?.blockEnd
  if (end === undefined) return text
  const blanks = text
    .slice(0, end)
    .split('\n')
    .map((line) => ' '.repeat(line.length))
  return blanks.join('\n') + text.slice(end)
}
