// Compares the body of a frozen document with what it was.
import { findFences } from '../data/frontmatter.ts'
import type { Document } from '../files/document.ts'
import { hasAnchor } from '../markdown/anchors.ts'
import { destinationsIn, isExternal, resolveUrl } from '../markdown/destinations.ts'
import type { Entry } from '../model/entry.ts'
import type { Repository } from '../model/repository.ts'
import type { Span } from '../text/span.ts'
import { applySplices, replace } from '../text/splice.ts'

/** Hides differences that are not to count. */
export type Blur = (text: string) => string

/** Where two bodies first differ, apart from white space at the very end and the repair of a link whose target has gone. */
export function firstBodyChange(
  before: Entry,
  after: Entry,
  repo: Repository,
  blur: Blur = (text) => text,
): Span | undefined {
  const { document } = after
  if (after.isRow || !['markdown', 'text'].includes(document.format)) return undefined
  const now = blur(bodyOf(document.text))
  if (blur(bodyOf(before.document.text)) === now) return undefined
  const old = blur(bodyOf(withRepairs(before.document, document, repo)))
  if (old === now) return undefined
  let offset = 0
  while (old[offset] === now[offset]) offset++
  return document.spanAt(bodyStart(document.text) + offset)
}

const bodyStart = (text: string): number => findFences(text)?.blockEnd ?? 0
const bodyOf = (text: string): string => text.slice(bodyStart(text)).trimEnd()

/** The text of `before`, with each destination that has gone as `after` has it. */
function withRepairs(before: Document, after: Document, repo: Repository): string {
  const counterparts = destinationsIn(after)
  const repairs = destinationsIn(before).flatMap((old, index) => {
    const now = counterparts[index]
    return now && now.url !== old.url && hasGone(old.url, before.path, repo)
      ? replace(old, after.text.slice(now.start, now.end))
      : []
  })
  return applySplices(before.text, repairs)
}

function hasGone(url: string, from: string, repo: Repository): boolean {
  if (isExternal(url)) return false
  const { path, fragment } = resolveUrl(from, url) ?? {}
  if (path === undefined) return true
  if (!repo.has(path)) return !repo.isOpaque(path)
  const target = repo.document(path)
  return target?.format === 'markdown' && !hasAnchor(target, fragment ?? '')
}
