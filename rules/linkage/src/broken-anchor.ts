import { anchorsIn, defineCheck, hasAnchor, nearest, quote, resolveUrl } from '@agency-lint/engine/rules'
import { isPlaceholder, linkingDocuments, writtenLinks } from './body-links.ts'

/** A heading that gains or loses its number is too many edits away for `nearest`. */
const withoutNumber = (anchor: string): string => anchor.replace(/^[\d-]+/, '')

function likelyAnchor(fragment: string, anchors: readonly string[]): string | undefined {
  const words = withoutNumber(fragment.toLowerCase())
  return (
    anchors.find((anchor) => words !== '' && withoutNumber(anchor) === words) ?? nearest(fragment, anchors)
  )
}

export default defineCheck({
  code: 'LINK.ANCHOR',
  name: 'linkage/broken-anchor',
  tier: 'advisory',
  docs: {
    summary: 'The `#fragment` of a link to a Markdown file names a place in that file.',
    details:
      'A place is a heading, by GitHub’s slug (`-1` for the first repeat) or by its `{#id}` suffix, or an HTML `id` or `name`. ' +
      'Letter case is ignored. `#top`, a bare `#`, and lines such as `#L10-L12` always pass. ' +
      'The exemptions are those of `linkage/broken-link`.',
    example: {
      given: { 'fares.md': '# Fares\n\n## Day tickets\n' },
      failing: { 'README.md': 'See [tickets](fares.md#tickets).\n' },
      passing: { 'README.md': 'See [tickets](fares.md#day-tickets).\n' },
    },
  },
  each: ({ repo }) => linkingDocuments(repo),
  *judge(document, { repo }) {
    for (const link of writtenLinks(document).filter(({ url }) => url.includes('#'))) {
      const { path, fragment = '' } = resolveUrl(document.path, link.url) ?? {}
      const target = path === undefined ? undefined : repo.document(path)
      if (target?.format !== 'markdown' || target.problem) continue
      if (hasAnchor(target, fragment) || isPlaceholder(link, document)) continue
      const likely = likelyAnchor(fragment, anchorsIn(target))
      const advice = likely ? `did you mean ${quote(`#${likely}`)}?` : 'name one of its headings'
      yield {
        message: `${target === document ? 'this file' : target.path} has no heading or anchor ${quote(`#${fragment}`)}; ${advice}`,
        at: link,
        subject: link.url,
      }
    }
  },
})
