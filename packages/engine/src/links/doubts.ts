// Links in which the resolver finds no file or page, and that may work all the same.
import { decodedPath } from '../markdown/destinations.ts'
import type { Url } from '../markdown/written-links.ts'
import type { Repository } from '../model/repository.ts'
import { basename, dirname, isWithin } from '../util/paths.ts'
import { calibrated } from './calibration.ts'
import { isServedOtherwise } from './hosting.ts'
import { holdsPages, isFileName, isNamed, keyOf } from './loose-names.ts'
import { otherSiteOf } from './other-sites.ts'
import { resolverOf } from './resolver.ts'
import { isPage } from './site.ts'

const bare = (path: string): string => path.replace(/(?<=.)\/+$/, '')
/** The `.0` of `/releases/2.0` is none. */
const endingOf = (path: string): string => /(?<=[^/])\.[a-z]\w*$/i.exec(path)?.[0] ?? ''

const standsOut = calibrated((from, link, repo) => {
  const resolver = resolverOf(repo)
  const path = bare(decodedPath(link.url))
  const target = path === '' ? undefined : resolver.follow(from, link)
  if (!target) return undefined
  const fits = target.isFound || isFileName(basename(path), resolver.tree)
  // A name that only frontmatter or a config gives passes, and is no evidence for others.
  if (!fits && isNamed(path, resolver.tree)) return undefined
  const place = dirname(path)
  return {
    form: `${path.startsWith('/')} ${endingOf(path)}`,
    name: `${place}/${keyOf(basename(path))}`,
    place,
    fits,
  }
})

/** Whether any generator could make the link work on a site in `root`. */
function mayWorkIn(root: string, from: string, link: Url, repo: Repository): boolean {
  const resolver = resolverOf(repo)
  const path = bare(decodedPath(link.url))
  const namesakes = resolver.namesakes(basename(path))
  if (isPage(path)) {
    const end = path.replace(/^\/?/, '/')
    return namesakes.some((one) => isWithin(one, root) && `/${one}`.endsWith(end))
  }
  // A page's name may hold a dot.
  if (['.md', '.mdx'].some((ending) => resolver.namesakes(basename(path) + ending).length > 0)) return true
  if (!['', '.html'].includes(endingOf(path)))
    return namesakes.some((one) => path.startsWith('/') || isWithin(one, root))
  // A build may add any page, but seldom to a folder of written ones.
  const isAmongPages =
    dirname(path) === '.' ? path.startsWith('./') : holdsPages(dirname(path), root, resolver.tree)
  return isAmongPages ? isNamed(path, resolver.tree) : !standsOut(from, link, root, repo)
}

/** For a link in the file `from` that leads to no file or page. */
export function mayLeadToPage(from: string, link: Url, repo: Repository): boolean {
  const resolver = resolverOf(repo)
  const path = decodedPath(link.url)
  const site = resolver.siteOf(from)
  if (site.generator)
    return (
      (!site.findsByName && isServedOtherwise(path, site.root, resolver.tree)) ||
      (!resolver.resolve(from, link) && !standsOut(from, link, site.root, repo))
    )
  const mayWorkOn = (root: string): boolean =>
    // The second is an alias, or the name of something in the code.
    isServedOtherwise(path, root, resolver.tree) || /^[@~`$]/.test(path) || mayWorkIn(root, from, link, repo)
  // A README is often copied into the site beside it.
  const isBelowBase = resolver.sites.some(({ addresses: { base } }) => base !== '' && isWithin(path, base))
  // To find a file's site takes the frontmatter of its neighbours. No site has a page that the whole repository lacks.
  if (/\.mdx?$/.test(path) && !isBelowBase && !mayWorkOn('.')) return false
  const root = otherSiteOf(from, repo)
  return root === undefined ? isBelowBase : mayWorkOn(root)
}
