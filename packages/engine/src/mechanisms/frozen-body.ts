// Compares the body of a frozen document with what it was.
import { findFences } from '../data/frontmatter.ts'
import type { Document } from '../files/document.ts'
import { hasAnchor } from '../markdown/anchors.ts'
import { destinationRange, isExternal, resolveUrl } from '../markdown/destinations.ts'
import { select, spanOf } from '../markdown/nodes.ts'
import type { Entry } from '../model/entry.ts'
import type { Repository } from '../model/repository.ts'
import type { Span } from '../text/span.ts'
import { applySplices, replace } from '../text/splice.ts'

/** Hides differences that are not to count. */
export type Blur = (text: string) => string

interface Destination {
  url: string
  start: number
  end: number
}

/** An attribute of an HTML tag is a link too, and has to follow its target like any other. */
const HTML_DESTINATION = /(?<=\s(?:href|src)=["'])[^"'\n]*/gi

/** Where two bodies first differ, apart from white space at the very end and the repair of a link whose target has gone. */
export function firstBodyChange(
  before: Entry,
  after: Entry,
  repo: Repository,
  blur: Blur = (text) => text,
): Span | undefined {
  const { document } = after
  if (after.span ?? !['markdown', 'text'].includes(document.format)) return undefined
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

/** With their angle brackets, which a repair may need or shed. */
function destinationsIn({ tree, text, format }: Document): Destination[] {
  if (format !== 'markdown') return []
  return select(tree, ['link', 'image', 'definition', 'html']).flatMap((node): Destination[] => {
    const at = spanOf(node)
    if (node.type === 'html') {
      const attributes = [...text.slice(at.start, at.end).matchAll(HTML_DESTINATION)]
      return attributes.map(({ 0: url, index }) => ({
        url,
        start: at.start + index,
        end: at.start + index + url.length,
      }))
    }
    const range = destinationRange(text, { type: node.type, url: node.url, text: '', ...at })
    const brackets = range && text[range.start - 1] === '<' ? 1 : 0
    return range ? [{ url: node.url, start: range.start - brackets, end: range.end + brackets }] : []
  })
}

function hasGone(url: string, from: string, repo: Repository): boolean {
  if (isExternal(url)) return false
  const { path, fragment } = resolveUrl(from, url) ?? {}
  if (path === undefined) return true
  if (!repo.has(path)) return !repo.isOpaque(path)
  const target = repo.document(path)
  return target?.format === 'markdown' && !hasAnchor(target, fragment ?? '')
}
