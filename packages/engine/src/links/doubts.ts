// Links that the resolver finds broken, and that may work all the same.
import type { Document } from '../files/document.ts'
import { defineAnchors, hasAnchor } from '../markdown/anchors.ts'
import { partsOfUrl, percentDecode } from '../markdown/destinations.ts'
import type { Url } from '../markdown/written-links.ts'
import type { Repository } from '../model/repository.ts'
import { basename, extension, isWithin } from '../util/paths.ts'
import { isServedOtherwise } from './hosting.ts'
import { loose, mayExist } from './loose-names.ts'
import { otherSiteOf } from './other-sites.ts'
import { resolverOf, type Resolver } from './resolver.ts'
import { isPage } from './site.ts'

/** Whether any generator could make the path work on a site in `root`. */
function mayWorkIn(root: string, path: string, resolver: Resolver): boolean {
  // An alias, or the name of something in the code.
  if (/^[@~`$]/.test(path) || isServedOtherwise(path, root, resolver.tree)) return true
  const name = basename(path.replace(/\/+$/, ''))
  const namesakes = resolver.namesakes(name)
  if (isPage(path)) {
    const end = path.replace(/^\/?/, '/')
    return namesakes.some((one) => isWithin(one, root) && `/${one}`.endsWith(end))
  }
  if (!['', '.html'].includes(extension(name)))
    return namesakes.some((one) => path.startsWith('/') || isWithin(one, root))
  return mayExist(path, root, resolver.tree)
}

/** For a link in the file `from` that leads to no file or page. */
export function mayLeadToPage(from: string, { url }: Url, repo: Repository): boolean {
  const resolver = resolverOf(repo)
  const path = percentDecode(partsOfUrl(url).path)
  const site = resolver.siteOf(from)
  if (site.generator) return !site.findsByName && isServedOtherwise(path, site.root, resolver.tree)
  const root = otherSiteOf(from, repo)
  if (root !== undefined) return mayWorkIn(root, path, resolver)
  // A README is often copied into the site beside it.
  return resolver.sites.some(({ addresses: { base } }) => base !== '' && isWithin(path, base))
}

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

/** Whether any generator could give the page a place of that name. */
export const mayHaveAnchor = (page: Document, fragment: string): boolean =>
  hasAnchor(page, fragment, LOOSE_ANCHORS)
