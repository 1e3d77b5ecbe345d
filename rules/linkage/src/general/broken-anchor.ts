import {
  anchorsIn,
  defineCheck,
  hasAnchor,
  isPlaceholder,
  nearest,
  quote,
  resolveUrl,
  type Destination,
  type Document,
  type Repository,
} from '@agency-lint/engine/rules'
import { linkingDocuments, writtenLinks } from './body-links.ts'

/** A heading that gains or loses its number is too many edits away for `nearest`. */
const withoutNumber = (anchor: string): string => anchor.replace(/^[\d-]+/, '')

function likelyAnchor(fragment: string, anchors: readonly string[]): string | undefined {
  const words = withoutNumber(fragment.toLowerCase())
  return (
    anchors.find((anchor) => words !== '' && withoutNumber(anchor) === words) ?? nearest(fragment, anchors)
  )
}

/** The document that a destination leads to, if it has no such place. */
function lackingAnchor({ path, fragment }: Destination, repo: Repository): Document | undefined {
  const target = fragment === undefined ? undefined : repo.document(path)
  return target?.format === 'markdown' && !target.problem && !hasAnchor(target, fragment ?? '')
    ? target
    : undefined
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
    if (!document.targets.some((destination) => lackingAnchor(destination, repo))) return
    for (const link of writtenLinks(document)) {
      const destination = resolveUrl(document.path, link.url)
      const target = destination && lackingAnchor(destination, repo)
      if (!target || isPlaceholder(link, document)) continue
      const { fragment = '' } = destination
      const likely = likelyAnchor(fragment, anchorsIn(target))
      const advice = likely ? `did you mean ${quote(`#${likely}`)}?` : 'name one of its headings'
      yield {
        message: `${target === document ? 'this file' : target.path} has no heading or anchor ${quote(`#${fragment}`)}; ${advice}`,
        at: link,
        subject: link.url,
        about: { path: target.path, fragment },
      }
    }
  },
})
