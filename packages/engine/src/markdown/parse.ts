import type { Root } from 'mdast'
import { findFences } from '../data/frontmatter.ts'
import { attempt } from '../errors.ts'
import { satteri } from '../libraries.ts'
import { withoutMdxNodes } from './mdx.ts'
import { parseMdxWithRemark, parseWithRemark } from './remark.ts'

/** remark is the parser of record. satteri gives the same tree some thirty times sooner, where it loads. */
export type ParserName = 'remark' | 'satteri'

const FEATURES = { features: { gfm: true, frontmatter: false } }

export const parserInForce = (wanted: ParserName): ParserName =>
  wanted === 'satteri' && satteri() ? 'satteri' : 'remark'

/** The tree of a document's body, at the offsets of the whole text. MDX that does not parse as MDX is read as Markdown. */
export function parseMarkdown(text: string, parser: ParserName, isMdx = false): Root {
  const body = withBlankFrontmatter(text)
  const fast = parser === 'satteri' ? satteri() : undefined
  const mdx = isMdx && attempt(() => (fast ? fast.mdxToMdast(body, FEATURES) : parseMdxWithRemark(body)))
  if (mdx) return withoutMdxNodes(mdx, text)
  return fast ? fast.markdownToMdast(body, FEATURES) : parseWithRemark(body)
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
