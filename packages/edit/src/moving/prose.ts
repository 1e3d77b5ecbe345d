// Words that follow a rename: in the text of a link, and in a title.
import {
  escapeRegExp,
  isWithin,
  linkedPath,
  oneLine,
  replace,
  select,
  spanOf,
  visibleText,
  whyLocked,
  type Document,
  type Move,
  type Repository,
} from '@agency-lint/engine'
import type { Nodes } from 'mdast'
import { markdownOf } from '../kinds.ts'
import type { Change } from './rewrite.ts'

export type Reword = (text: string) => string

/** Replaces a file's or folder's name, but not as a part of a longer one. */
export const swapName =
  (from: string, to: string): Reword =>
  (text) =>
    text.replace(new RegExp(`(?<![\\p{L}\\p{N}_-])${escapeRegExp(from)}(?![\\p{L}\\p{N}_-])`, 'gu'), () => to)

/** Rewords the text and code in `node`, and none of its marks or destinations. */
export function textChange(
  document: Document,
  node: Nodes,
  reword: Reword,
  skip: Nodes['type'][] = [],
): Change[] {
  const splices = select(node, ['text', 'inlineCode'], skip).flatMap((part) => {
    const span = spanOf(part)
    const written = document.text.slice(span.start, span.end)
    return reword(written) === written ? [] : replace(span, reword(written))
  })
  const from = oneLine(visibleText(node))
  return splices.length > 0
    ? [{ document, type: 'text', at: spanOf(node).start, from, to: reword(from), splices }]
    : []
}

export const mayReword = (repo: Repository, document: Document): boolean =>
  !whyLocked(repo, document.path, { type: 'reword' })

/** Rewords the text of each link into what moves, unless that text is frozen. */
export function labelChanges(repo: Repository, { from }: Move, reword: Reword): Change[] {
  return markdownOf(repo).flatMap((document) => {
    const starts = document.outline.links
      .filter(
        ({ url, text }) =>
          reword(text) !== text && isWithin(linkedPath(repo, document.path, url) ?? '', from),
      )
      .map(({ start }) => start)
    if (starts.length === 0 || !mayReword(repo, document)) return []
    return (
      select(document.tree, ['link', 'linkReference'])
        // The text of `[name]` is also the label of its definition.
        .filter(
          (node) =>
            starts.includes(spanOf(node).start) && (node.type === 'link' || node.referenceType === 'full'),
        )
        .flatMap((node) => textChange(document, node, reword))
    )
  })
}
