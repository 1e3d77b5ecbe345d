// A directive is a comment that speaks to us: `agency-lint-disable-next-line LINK.FILE -- made by the build`.
import { commentsInToml, commentsInYaml, type HashComment } from '../../data/comments.ts'
import { findFences } from '../../data/frontmatter.ts'
import { agentFileAt } from '../../files/agent-files.ts'
import type { Document } from '../../files/document.ts'
import { defineQuery, type CachedQuery, type Content } from '../../files/query.ts'
import { DIRECTIVE_START } from '../../files/scan.ts'
import { select, spanOf } from '../../markdown/nodes.ts'
import type { Comment } from '../../markdown/outline.ts'
import { blanked } from '../../text/blanked.ts'
import { linesOf, type Span } from '../../text/span.ts'
import { memoize } from '../../util/memo.ts'

export const NEXT_LINE = 'agency-lint-disable-next-line'
export const DISABLE = 'agency-lint-disable'
export const ENABLE = 'agency-lint-enable'

export interface Directive extends Span {
  /** One of the three above, or a misspelling that starts like one. */
  keyword: string
  /** Codes, check names and packs, as written. */
  names: string[]
  /** The first line below it that is neither blank nor only more directives. */
  nextLine: number | undefined
}

const MDX_COMMENT = /\{\s*\/\*((?:(?!\*\/)[^])*)\*\/\s*\}/g

/** An agent's instructions are Markdown, whatever their file is called. */
export const inItsSyntax = memoize((document: Document) =>
  document.format === 'text' && agentFileAt(document.path) ? document.as('markdown') : document,
)

export const directivesIn = (document: Document): readonly Directive[] =>
  document.format === 'json' || !document.mayDirect
    ? []
    : inItsSyntax(document).read(document.isMdx ? IN_MDX : IN_OTHERS)

const IN_MDX = query('directives.mdx', (content) => [...commentsOf(content), ...mdxComments(content)])
const IN_OTHERS = query('directives', commentsOf)

function query(name: string, find: (content: Content) => Comment[]): CachedQuery<Directive[]> {
  return defineQuery(name, (content) => {
    const ours = find(content)
      .filter(({ text }) => text.search(DIRECTIVE_START) === 0)
      .sort((a, b) => a.start - b.start)
    const lines = linesOf(blanked(content.text, ours))
    return ours.map(({ text, ...at }) => {
      // In a quote, each further line of a comment starts with `>`, and so does a blank line.
      const [keyword = '', ...names] = text.split(/\s(?:--|[–—])/)[0]?.match(/[^\s,>]+/g) ?? []
      let index = content.spanAt(at.end).line
      while (/^[\s>]*$/.test(lines[index]?.text ?? 'the end')) index++
      return { keyword, names, nextLine: lines[index]?.line, ...at }
    })
  })
}

function commentsOf(content: Content): Comment[] {
  const { format, text } = content
  const placed = (comments: HashComment[], offset = 0): Comment[] =>
    comments.map(({ start, source }) => ({
      text: source.replace(/^#+/, '').trim(),
      ...content.spanAt(offset + start, offset + start + source.length),
    }))
  if (format === 'yaml') return placed(commentsInYaml(text))
  if (format === 'toml') return placed(commentsInToml(text))
  const fences = findFences(text)
  const inFrontmatter = fences
    ? placed(commentsInYaml(text.slice(fences.start, fences.end)), fences.start)
    : []
  return [...inFrontmatter, ...content.outline.comments]
}

/** Found in the text, since MDX that does not parse is read as Markdown, which has no node for them. */
function mdxComments(content: Content): Comment[] {
  const { text, tree } = content
  // Tags, imports and expressions are HTML nodes, and may hold strings.
  const code = select(tree, ['code', 'inlineCode', 'html'])
    .filter(({ type, value }) => type !== 'html' || value.search(MDX_COMMENT) !== 0)
    .map(spanOf)
  const bodyStart = findFences(text)?.blockEnd ?? 0
  return [...blanked(text, code).matchAll(MDX_COMMENT)]
    .filter(({ index }) => index >= bodyStart)
    .map(({ 0: whole, 1: inner = '', index }) => ({
      text: inner.trim(),
      ...content.spanAt(index, index + whole.length),
    }))
}
