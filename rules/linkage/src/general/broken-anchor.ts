import {
  anchorsIn,
  defineCheck,
  mayHaveAnchor,
  nearest,
  otherSiteOf,
  quote,
  resolverOf,
} from '@agency-lint/engine/rules'
import { ALLOW, isAllowed, isMeant, linkingDocuments } from './body-links.ts'
import { isReadElsewhere } from './copies.ts'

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
  options: ALLOW,
  docs: {
    summary: 'The `#fragment` of a link to a Markdown file names a place in that file.',
    details:
      'A place is a heading, an HTML `id` or `name`, or the id of an attribute list such as `{#id}`. ' +
      'A heading has GitHub’s slug (`-1` for the first repeat) or, in a site, that of the generator. A folder has the places of its README. ' +
      'Letter case is ignored. `#top`, a bare `#`, and lines such as `#L10-L12` always pass. ' +
      'The exemptions are those of `linkage/broken-link`.',
    example: {
      given: { 'fares.md': '# Fares\n\n## Day tickets\n' },
      failing: { 'README.md': 'See [tickets](fares.md#tickets).\n' },
      passing: { 'README.md': 'See [tickets](fares.md#day-tickets).\n' },
    },
  },
  each: ({ repo }) => linkingDocuments(repo),
  *judge(document, { repo, options }) {
    const resolver = resolverOf(repo)
    const from = document.path
    if (!resolver.possibleUrlsIn(document).some((link) => resolver.lacksAnchor(from, link))) return
    if (isReadElsewhere(from, repo)) return
    for (const link of resolver.linksIn(document)) {
      if (!resolver.lacksAnchor(from, link) || !isMeant(link, document, repo)) continue
      const target = resolver.resolve(from, link)
      const page = target && resolver.pageOf(from, target)
      if (!page || isAllowed(link.url, options.allow)) continue
      const { fragment = '' } = target
      // GitHub's slugs are no measure, and no advice, on a site whose own are unknown.
      const isOnOtherSite = otherSiteOf(from, repo) !== undefined
      if (isOnOtherSite && mayHaveAnchor(page.document, fragment)) continue
      const likely = isOnOtherSite ? undefined : likelyAnchor(fragment, anchorsIn(page.document, page.style))
      const advice = likely ? `did you mean ${quote(`#${likely}`)}?` : 'name one of its headings'
      const { generator } = resolver.siteOf(from)
      const place = generator ? ` on the ${generator.title} site` : ''
      yield {
        message: `${page.path === from ? 'this file' : page.path} has no heading or anchor ${quote(`#${fragment}`)}${place}; ${advice}`,
        at: link.at,
        subject: link.url,
        about: { path: page.path, fragment },
      }
    }
  },
})
