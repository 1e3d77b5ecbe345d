// Where a link leads for the people who read it. The checks, `mv`, `--fix` and the language server all ask here.
import { agentFileAt } from '../files/agent-files.ts'
import type { Document } from '../files/document.ts'
import type { FileTree } from '../files/file-tree.ts'
import { hasAnchor, type AnchorStyle } from '../markdown/anchors.ts'
import { isExternal, partsOfUrl, percentDecode, resolveUrl } from '../markdown/destinations.ts'
import { WRITTEN_LINKS, type Url, type WrittenLink } from '../markdown/written-links.ts'
import type { Repository } from '../model/repository.ts'
import { groupBy } from '../util/collections.ts'
import { memoize, once, remember } from '../util/memo.ts'
import { basename, dirname, joinPath, leavesRoot, relativePath } from '../util/paths.ts'
import { Addresses, type Found } from './addresses.ts'
import { findSites, type DeclaredSite, type Site } from './find-sites.ts'
import { github } from './generators/github.ts'
import { folded, twinsOf } from './letter-case.ts'
import { fileOf, isPage, type Lookup, type Request } from './site.ts'
import { wholeTree } from './whole-tree.ts'

export interface Target {
  /** From the root, so with `..` if it lies above. If nothing is found, where a file would have to be. */
  path: string
  isFound: boolean
  /** Nothing is found, but the site has code that may serve something. */
  isInDoubt?: boolean
  /** Decoded, without its `#`. */
  fragment?: string
}

/** README.md, CONTRIBUTING.md and their like. */
export const FOR_GITHUB = /^[A-Z][A-Z_-]+(\.|$)/
const README = /(^|\/)readme(\.[\w-]+)*$/i

const isFile = (lookup: Lookup): lookup is Extract<Lookup, { file: string }> =>
  typeof lookup === 'object' && 'file' in lookup

/** Its methods take and give paths from the root. A site's paths start at git's top level. */
export class Resolver {
  readonly tree: FileTree
  readonly sites: readonly Site[]
  readonly #home: string
  readonly #github: Site
  readonly #siteAt: (path: string) => Site | undefined
  readonly #readers = new Map<string, readonly [Site, ...Site[]]>()
  readonly #byName = once(() => groupBy(this.tree.paths, (path) => folded(basename(path))))

  constructor(tree: FileTree, declared: readonly DeclaredSite[] = []) {
    this.tree = wholeTree(tree)
    this.#home = tree.around?.home ?? '.'
    const layout = github(this.tree, this.#home)
    this.#github = { ...layout, root: this.#home, addresses: new Addresses(this.tree, layout) }
    const fromTop = declared.map((site) => ({ ...site, root: joinPath(this.#home, `./${site.root}`) }))
    const { all, siteAt } = findSites(this.tree, fromTop, this.#home)
    this.sites = all
    this.#siteAt = siteAt
  }

  fromTop(path: string): string {
    return this.#home === '.' ? path : joinPath(this.#home, path)
  }

  fromRoot(path: string): string {
    return this.#home === '.' ? path : relativePath(this.#home, path)
  }

  /** The site that a file is a page of, or else GitHub. */
  siteOf(path: string): Site {
    return this.#readersOf(path)[0]
  }

  /** All that may be a link of the document. `linksIn` has those that are, with their places, and costs a parse. */
  possibleUrlsIn(document: Document): readonly Url[] {
    const { moreLinks } = this.siteOf(document.path)
    return moreLinks ? [...document.possibleUrls, ...document.read(moreLinks)] : document.possibleUrls
  }

  linksIn(document: Document): readonly WrittenLink[] {
    const { moreLinks } = this.siteOf(document.path)
    const links = document.possibleUrls.length > 0 ? document.read(WRITTEN_LINKS) : []
    return moreLinks ? [...links, ...document.read(moreLinks)] : links
  }

  /** `undefined` if it cannot be known, as for a URL with a scheme. */
  resolve(from: string, link: Url, anyCase = false): Target | undefined {
    const target = this.follow(from, link, anyCase)
    return target?.isInDoubt ? undefined : target
  }

  /** The same, with the targets that are in doubt. */
  follow(from: string, link: Url, anyCase = false): Target | undefined {
    let first: Target | undefined
    for (const site of this.#readersOf(from)) {
      const target = this.#resolveOn(site, from, link, anyCase)
      if (target?.isFound !== false) return target
      first ??= target
    }
    return first
  }

  /** The Markdown that a link's fragment is looked for in. */
  markdownAt(path: string): { document: Document; path: string } | undefined {
    const whole = this.fromTop(path)
    const readme = (): string | undefined =>
      this.tree.filesIn(whole).find((one) => /(^|\/)readme\.(md|markdown)$/i.test(one))
    const file = this.tree.hasFolder(whole) ? readme() : whole
    const document = file === undefined ? undefined : this.tree.document(file)
    if (file === undefined || document?.format !== 'markdown' || document.problem) return undefined
    return { document, path: this.fromRoot(file) }
  }

  /** The same with the rules that make its ids, if those are known. */
  pageOf(
    from: string,
    target: Target,
    site = this.siteOf(from),
  ): { document: Document; style: AnchorStyle; path: string } | undefined {
    const page = this.markdownAt(target.path)
    const owner =
      page && site.generator && this.#siteAt(this.fromTop(page.path)) === site ? site : this.#github
    return page && !owner.hasUnknownIds ? { ...page, style: owner.anchors } : undefined
  }

  /** Whether the link's target exists and is known to have no place that its fragment names. */
  lacksAnchor(from: string, link: Url): boolean {
    if (!/[#?]/.test(link.url)) return false
    const readers = this.#readersOf(from)
    const verdicts = readers.map((site) => {
      const target = this.#resolveOn(site, from, link, false)
      if (target?.isFound === false && !target.isInDoubt) return 'no target'
      const page = target?.fragment === undefined ? undefined : this.pageOf(from, target, site)
      // Outside a site, `/#x` was written for one.
      if (!page || (!site.generator && link.url.startsWith('/#'))) return 'passes'
      const { fragment = '' } = target ?? {}
      const isThere =
        hasAnchor(page.document, fragment, page.style) ||
        (/^readme(-ov-file)?$/i.test(fragment) && README.test(page.path)) ||
        (link.url.startsWith('#') && site.hasLabel?.(fragment))
      return isThere ? 'passes' : 'lacks'
    })
    return verdicts.includes('lacks') && !verdicts.includes('passes')
  }

  /** The files whose name is this one in any letter case, by their paths from the top. */
  namesakes(name: string): readonly string[] {
    return this.#byName().get(folded(name)) ?? []
  }

  #readersOf(path: string): readonly [Site, ...Site[]] {
    return remember(this.#readers, path, () => {
      const whole = this.fromTop(path)
      const site = this.#siteAt(whole)
      if (!site) return [this.#github]
      // Where a site has no folder of its own for pages, it takes in the files that speak of the repository.
      const isAboutRepository =
        FOR_GITHUB.test(basename(whole)) && (dirname(whole) === site.root || site.content.includes('.'))
      return isAboutRepository || agentFileAt(whole) || site.isAlsoOnGitHub?.(whole)
        ? [site, this.#github]
        : [site]
    })
  }

  #resolveOn(site: Site, from: string, { url, type }: Url, anyCase: boolean): Target | undefined {
    if (type === 'wiki' ? !site.findsByName : isExternal(url)) return undefined
    const parts = partsOfUrl(url, type === 'wiki')
    const decode = type === 'wiki' ? (text: string) => text.trim() : percentDecode
    const named = site.fragmentParameter && new URLSearchParams(parts.query).get(site.fragmentParameter)
    const fragment = parts.fragment === '' ? (named ?? undefined) : decode(parts.fragment.slice(1))
    const request: Request = { path: decode(parts.path), type, from: this.fromTop(from) }
    const isPartial = site.isPartial?.(request.from) ?? false
    // `#/guide` is a route of a page's script.
    const isRoute = site.generator && fragment?.startsWith('/')
    if (request.path === '') return isPartial || isRoute ? undefined : { path: from, isFound: true, fragment }

    const lookups = site.lookups?.(request) ?? [{ address: request.path }]
    let isKnown = !isPartial || isPage(request.path)
    let isInDoubt = false
    for (const lookup of lookups) {
      // A path that leaves the repository only from a second starting point is not meant to start there.
      if (lookup !== lookups[0] && isFile(lookup) && leavesRoot(lookup.file)) continue
      const found = this.#find(site, lookup, request.from, anyCase)
      if (found === 'unknown') isKnown = false
      else if (found === 'doubt') isInDoubt = true
      else if (found) return { path: this.fromRoot(found.path), isFound: true, fragment }
    }
    // An unreadable config may have moved the content folder, from which such a path starts.
    if (!isKnown || (site.unreadable && !(isPage(request.path) && !request.path.startsWith('/'))))
      return undefined
    const file = lookups.find(isFile)?.file ?? fileOf(request, site.content[0] ?? '.')
    return { path: this.fromRoot(file), isFound: false, isInDoubt, fragment }
  }

  #find(site: Site, lookup: Lookup, from: string, anyCase: boolean): Found {
    if (typeof lookup === 'string') return lookup
    if ('address' in lookup) return site.addresses.find(lookup.address, from, anyCase)
    if ('suffix' in lookup) {
      const suffix = folded(`/${lookup.suffix}`)
      const path = this.namesakes(basename(suffix)).find(
        (one) => folded(`/${one}`).endsWith(suffix) && this.#siteAt(one) === site,
      )
      return path === undefined ? undefined : { path }
    }
    const { file, orFolder } = lookup
    const exists = (path: string): boolean => (orFolder ? this.tree.has(path) : this.tree.hasFile(path))
    if (exists(file)) return { path: file }
    if (leavesRoot(file) || this.tree.isOpaque(file)) return 'unknown'
    const [twin, another] = anyCase ? twinsOf(file, this.tree).filter(exists) : []
    return twin === undefined || another !== undefined ? undefined : { path: twin }
  }
}

export const resolverOf = memoize((repo: Repository) => new Resolver(repo, repo.policy.file.config.sites))

/** What a link means: the path as written if that exists, else what its site serves there, else that path all the same. */
export function linkedPath(repo: Repository, from: string, url: string): string | undefined {
  const path = resolveUrl(from, url)?.path
  if (isExternal(url) || (path !== undefined && repo.has(path))) return path
  const target = resolverOf(repo).resolve(from, { url, type: 'link' })
  return target?.isFound && !leavesRoot(target.path) ? target.path : path
}
