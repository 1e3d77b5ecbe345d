// Tells an edit of what a file says from upkeep.
import {
  destinationsIn,
  findFences,
  isExternal,
  type Document,
  type Repository,
} from '@agency-lint/engine/rules'
import { opensDynamic, closesDynamic } from '../dynamic-markers.ts'

/** Whether a file that the change edits says something else now. What is unreadable in either version does not. */
export function hasNewContent(path: string, repo: Repository): boolean {
  if (repo.isUnreadable(path) || repo.base?.isUnreadable(path)) return false
  const [before, after] = [repo.base?.document(path), repo.document(path)]
  return before && after?.format === 'markdown' ? contentOf(before) !== contentOf(after) : true
}

/** The text without frontmatter, relative destinations, generated parts and white space. */
function contentOf(document: Document): string {
  const { text } = document
  const upkeep = [
    ...destinationsIn(document).filter(({ url }) => !isExternal(url)),
    ...generatedParts(document),
  ]
  let content = ''
  let done = findFences(text)?.blockEnd ?? 0
  for (const { start, end } of upkeep.sort((a, b) => a.start - b.start)) {
    content += text.slice(done, start)
    done = Math.max(done, end)
  }
  return (content + text.slice(done)).replace(/\s+/g, '')
}

function* generatedParts({ outline }: Document): Iterable<{ start: number; end: number }> {
  let start: number | undefined
  for (const comment of outline.comments) {
    if (opensDynamic(comment)) start ??= comment.end
    if (!closesDynamic(comment) || start === undefined) continue
    yield { start, end: comment.start }
    start = undefined
  }
}

export const SAME_CONTENT_DOCS =
  'In a Markdown file these may change: the frontmatter, white space, the destinations of relative links, ' +
  'and the text between `<!-- BEGIN DYNAMIC -->` and `<!-- END DYNAMIC -->`.'
