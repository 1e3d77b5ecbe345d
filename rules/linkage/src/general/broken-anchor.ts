import {
  defineCheck,
  isAdded,
  missingAnchor,
  nearest,
  quote,
  resolverOf,
  type Document,
  type MissingAnchor,
  type Repository,
  type WrittenLink,
} from '@agency-lint/engine/rules'
import { ALLOW, counted, isAllowed, isMeant, linkingDocuments } from './body-links.ts'
import { foreignLicenceOf, isReadElsewhere } from './copies.ts'
import { borrowedFolderOf } from './strays.ts'

/** A heading that gains or loses its number is too many edits away for `nearest`. */
const withoutNumber = (anchor: string): string => anchor.replace(/^[\d-]+/, '')

function likelyAnchor(fragment: string, anchors: readonly string[]): string | undefined {
  const words = withoutNumber(fragment.toLowerCase())
  return (
    anchors.find((anchor) => words !== '' && withoutNumber(anchor) === words) ?? nearest(fragment, anchors)
  )
}

interface Broken extends MissingAnchor {
  link: WrittenLink
  /** The folder from another project that it is an old link of. */
  borrowed?: string
}

function brokenIn(document: Document, repo: Repository): Broken[] {
  const [resolver, from] = [resolverOf(repo), document.path]
  const mayHaveAny = resolver.possibleUrlsIn(document).some((link) => missingAnchor(from, link, repo))
  if (!mayHaveAny || isReadElsewhere(from, repo)) return []
  const folder = borrowedFolderOf(from, repo)
  return resolver.linksIn(document).flatMap((link) => {
    const missing = missingAnchor(from, link, repo)
    if (!missing || !isMeant(link, document, repo) || isAllowed(link.url, repo.optionsOf(check).allow))
      return []
    return {
      ...missing,
      link,
      borrowed: folder === undefined || isAdded(repo, from, link) ? undefined : folder,
    }
  })
}

const check = defineCheck({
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
  *judge(document, { repo }) {
    const from = document.path
    for (const { link, path, fragment, anchors, borrowed } of brokenIn(document, repo)) {
      if (borrowed !== undefined) continue
      const likely = likelyAnchor(fragment, anchors)
      const advice = likely ? `did you mean ${quote(`#${likely}`)}?` : 'name one of its headings'
      const { generator } = resolverOf(repo).siteOf(from)
      const place = generator ? ` on the ${generator.title} site` : ''
      yield {
        message: `${path === from ? 'this file' : path} has no heading or anchor ${quote(`#${fragment}`)}${place}; ${advice}`,
        at: link.at,
        subject: link.url,
        about: { path, fragment },
      }
    }
  },
  *notes({ repo }) {
    const folders = linkingDocuments(repo)
      .filter(({ path }) => foreignLicenceOf(path, repo))
      .flatMap((document) => brokenIn(document, repo).flatMap(({ borrowed }) => borrowed ?? []))
    if (folders.length > 0)
      yield `Not reported: old links to missing anchors in text that has another project's licence (${counted(folders)}).`
  },
})

export default check
