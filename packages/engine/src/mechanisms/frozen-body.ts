// Compares the body of a frozen document with what it was.
import { findFences } from '../data/frontmatter.ts'
import type { Document } from '../files/document.ts'
import { resolverOf } from '../links/resolver.ts'
import { isExternal, resolveUrl } from '../markdown/destinations.ts'
import { destinationsIn } from '../markdown/written-links.ts'
import type { Entry } from '../model/entry.ts'
import type { Repository } from '../model/repository.ts'
import type { Span } from '../text/span.ts'
import { applySplices, replace, type Splice } from '../text/splice.ts'
import { unlinkingsIn } from './unlinking.ts'

/** Hides differences that are not to count. */
export type Blur = (text: string) => string

/** Where two bodies first differ, apart from white space at the very end and the repair or removal of a link whose target has gone. */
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

/** The text of `before`, with each link whose target has gone as `after` has it: with another destination, or as bare text. */
function withRepairs(before: Document, after: Document, repo: Repository): string {
  const byStart = (a: { start: number }, b: { start: number }): number => a.start - b.start
  const counterparts = destinationsIn(after).sort(byStart)
  const splices: Splice[] = []
  const placeInAfter = (offset: number): number =>
    splices
      .filter(({ end }) => end <= offset)
      .reduce(
        (place, { start, end, text }) => place + text.length - (end - start),
        offset - bodyStart(before.text) + bodyStart(after.text),
      )

  let kept = 0
  for (const old of [...unlinkingsIn(before), ...destinationsIn(before)].sort(byStart)) {
    if (splices.some(({ start, end }) => start <= old.start && old.start < end)) continue
    if ('splices' in old) {
      const isDropped = !after.text.startsWith(old.opening, placeInAfter(old.start))
      if (isDropped && hasGone(old.url, before.path, repo)) splices.push(...old.splices)
      continue
    }
    const now = counterparts[kept++]
    if (now && now.url !== old.url && hasGone(old.url, before.path, repo))
      splices.push(replace(old, after.text.slice(now.start, now.end)))
  }
  return applySplices(before.text, splices)
}

function hasGone(url: string, from: string, repo: Repository): boolean {
  if (isExternal(url)) return false
  const [resolver, link] = [resolverOf(repo), { url, type: 'link' } as const]
  const target = resolver.resolve(from, link)
  if (target) return !target.isFound || resolver.lacksAnchor(from, link)
  const path = resolveUrl(from, url)?.path
  return path === undefined || !repo.isOpaque(path)
}
