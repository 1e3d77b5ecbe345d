// Fragments that name no place: by the site's rules or, where those are unknown, by any generator's.
import { anchorsIn, defineAnchors, hasAnchor, showsAnchor, type AnchorStyle } from '../markdown/anchors.ts'
import { decodedPath } from '../markdown/destinations.ts'
import type { Url } from '../markdown/written-links.ts'
import type { Repository } from '../model/repository.ts'
import { dirname } from '../util/paths.ts'
import { calibrated, type Trial } from './calibration.ts'
import { loose, pagesNamed } from './loose-names.ts'
import { otherSiteOf, siteRootOf } from './other-sites.ts'
import { resolverOf } from './resolver.ts'
import { isPage, withoutEnding } from './site.ts'

/** Shortcodes, includes, and components that are given nothing or are named for content. */
const INCLUDES =
  /\{\{[<%]|\{%-?\s*(include|for|render|partial)|^[ \t]*(\[!include|<!--\s*@include|import .*\.mdx?['"]|<[A-Z]\w*\s*\/>)/m
const WRITES_HEADINGS =
  /^[ \t]*(<|::)\w*(content|docs?|api|table|props|options|reference|snippet|partial|include)(?<![<:]table)/im

/** Generators differ in what they make of punctuation, accents and repeats, and in how a heading names its own id. */
const LOOSE_ANCHORS = defineAnchors({
  name: 'loose',
  slug: (title) => title,
  variants: ({ source }) => [
    source.replace(/<([A-Z]\w*|sup|small)\b.*|[[{(].*/, ''),
    ...(source.match(/(?<=[[{(]\W*(#|@id ))[^\]})*]+/g) ?? []),
  ],
  more: ({ text }) => text.match(/(?<=\b(title|label)=")[^"]+/g) ?? [],
  includes: { test: (text) => INCLUDES.test(text) || WRITES_HEADINGS.test(text) },
  always: /^(fn|footnote|(sec|fig|tbl|eq)[-:]|(ty)?method\.|variant\.)|\//,
  fold: (fragment) => loose(fragment.replace(/(?<=.)[-_]\d$|\b(amp|and|quot|lt|gt)\b/g, '')),
})

/** How many steps and endings two paths share, such as a language or a version. */
const likeness = (path: string, other: string): number =>
  path.split(/[/.]/).filter((step) => other.split(/[/.]/).includes(step)).length

/** From `a.fr.md`, a site leads a link to `b.md` to `b.fr.md`. */
function isInTranslation(from: string, path: string, fragment: string, repo: Repository): boolean {
  const ending = /\.[a-z]{2}([-_]\w+)?\.mdx?$/.exec(from)?.[0]
  const translation = ending && repo.document(withoutEnding(path) + ending)
  return !!translation && translation.path !== from && hasAnchor(translation, fragment, LOOSE_ANCHORS)
}

interface Doubt extends Trial {
  root: string
  path: string
  fragment: string
}

/** For a fragment on a site whose page, or the ids of whose page, cannot be known for certain. */
function doubtAbout(from: string, link: Url, repo: Repository): Doubt | undefined {
  const resolver = resolverOf(repo)
  const { generator, anchors, hasUnknownIds, hasLabel, unreadable } = resolver.siteOf(from)
  const target = link.url.includes('#') && !unreadable ? resolver.follow(from, link) : undefined
  const fragment = target?.fragment
  if (!fragment || (generator && !target.isFound && !target.isInDoubt)) return undefined
  const root = siteRootOf(from, repo)
  if (root === undefined) return undefined

  const address = decodedPath(link.url)
  if (!target.isFound && isPage(address)) return undefined
  const paths = target.isFound
    ? [target.path]
    : pagesNamed(address, root, resolver.tree)
        .toSorted((a, b) => likeness(b, from) - likeness(a, from))
        .map((one) => resolver.fromRoot(one))
  const pages = paths.flatMap((path) => resolver.markdownAt(path) ?? [])
  const isOpen = pages.some(
    ({ document }) => document.read((generator ? anchors : LOOSE_ANCHORS).query).isOpen,
  )
  const path = pages[0]?.path
  if (path === undefined || (target.isFound && !isOpen && !hasUnknownIds)) return undefined
  // Some generators put a word of their own before each id.
  const readings = [fragment, fragment.replace(/^[a-z]+-(?=.)/, '')]
  const shows = (style: AnchorStyle): boolean =>
    pages.some(({ document }) => readings.some((one) => showsAnchor(document, one, style)))
  const fits = shows(anchors) || shows(LOOSE_ANCHORS) || (hasLabel?.(fragment) ?? false)
  // What one page includes says nothing of another, and a folder of addresses may be another site's.
  const place = isOpen ? path : target.isFound ? undefined : dirname(address)
  return { root, path, fragment, form: isOpen ? 'open' : 'closed', name: `${path}#${fragment}`, place, fits }
}

const standsOut = calibrated(doubtAbout)

export interface MissingAnchor {
  /** The page that lacks it, from the root. */
  path: string
  fragment: string
  /** Those that the page has. None where its generator's are unknown. */
  anchors: readonly string[]
}

export function missingAnchor(from: string, link: Url, repo: Repository): MissingAnchor | undefined {
  const resolver = resolverOf(repo)
  const target = resolver.lacksAnchor(from, link) ? resolver.resolve(from, link) : undefined
  const page = target && resolver.pageOf(from, target)
  if (page) {
    const { fragment = '' } = target
    if (isInTranslation(from, page.path, fragment, repo)) return undefined
    if (otherSiteOf(from, repo) === undefined)
      return { path: page.path, fragment, anchors: anchorsIn(page.document, page.style) }
    if (!hasAnchor(page.document, fragment, LOOSE_ANCHORS)) return { path: page.path, fragment, anchors: [] }
  }
  // Nearly every link ends here.
  const isPlain = (): boolean =>
    !resolver.siteOf(from).generator && resolver.resolve(from, link)?.isFound === true
  if (!link.url.includes('#') || (!page && isPlain())) return undefined

  const doubt = doubtAbout(from, link, repo)
  if (!doubt || !standsOut(from, link, doubt.root, repo)) return undefined
  const { path, fragment, form } = doubt
  // What a page includes may be any file that has such a heading.
  const isElsewhere =
    form === 'open' && repo.markdown.some((one) => showsAnchor(one, fragment, LOOSE_ANCHORS))
  return isElsewhere ? undefined : { path, fragment, anchors: [] }
}
