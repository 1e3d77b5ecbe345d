import {
  basename,
  defineCheck,
  encodePath,
  extension,
  isAdded,
  lossOf,
  memoize,
  partsOfUrl,
  pathTo,
  quote,
  replace,
  resolverOf,
  withPath,
  type Document,
  type Loss,
  type Problem,
  type Repository,
  type WrittenLink,
} from '@agency-lint/engine/rules'
import { ALLOW, counted } from './body-links.ts'
import { isBuilt } from './build-output.ts'
import { DeadLinks, ownLinkers, type DeadLink } from './dead-links.ts'

const NOUNS = {
  link: 'link',
  image: 'image',
  definition: 'definition',
  href: 'link',
  src: 'source',
  wiki: 'link',
}

const deadLinksOf = memoize((repo: Repository): DeadLinks => new DeadLinks(repo, repo.optionsOf(check).allow))

interface Remedy {
  advice: string
  /** The path to write, where that cannot be wrong. */
  path?: string
}

const shown = (link: WrittenLink, path: string): string => (link.type === 'wiki' ? path : encodePath(path))

function remedyFor({ link, target }: DeadLink, from: string, repo: Repository, loss?: Loss): Remedy {
  if (loss?.now) {
    const { to, path } = loss.now
    return {
      advice: `${to === loss.was ? 'this file has moved' : `${loss.was} is now ${to}`}; write ${shown(link, path)}`,
      path,
    }
  }
  const resolver = resolverOf(repo)
  const twin = resolver.resolve(from, link, true)
  const path = twin?.isFound ? pathTo(link, { resolver, from, to: twin.path }) : undefined
  if (twin && path !== undefined)
    return { advice: `letter case counts, and the name is ${twin.path}; write ${shown(link, path)}`, path }

  const name = basename(target.path)
  const isAddress = resolver.siteOf(from).generator && ['', '.html'].includes(extension(name))
  const names = isAddress ? ['.md', '.mdx'].map((ending) => name.replace(/\.html$/, '') + ending) : [name]
  const [namesake, another] = names.flatMap((one) =>
    resolver.namesakes(one).filter((file) => basename(file) === one),
  )
  const to = namesake === undefined || another !== undefined ? undefined : resolver.fromRoot(namesake)
  const way = to === undefined ? undefined : pathTo(link, { resolver, from, to })
  if (loss && way === undefined && !repo.has(loss.was))
    return { advice: `${loss.was} was there before this change; drop the link, or restore the file` }
  return {
    advice:
      way === undefined
        ? 'correct the path, or add the file to git'
        : `if you mean ${to}, write ${shown(link, way)}`,
  }
}

function problemOf(dead: DeadLink, document: Document, repo: Repository, loss?: Loss): Problem {
  const { link, target } = dead
  const { advice, path } = remedyFor(dead, document.path, repo, loss)
  const { generator } = resolverOf(repo).siteOf(document.path)
  const place = generator ? `no page or file of the ${generator.title} site` : 'no file of the repository'
  const source = (): string => document.text.slice(link.range.start, link.range.end)
  return {
    message: `the ${NOUNS[link.type]} ${quote(link.url)} leads to ${place}; ${advice}`,
    at: link.at,
    subject: link.url,
    about: { path: target.path },
    fix:
      path === undefined
        ? undefined
        : {
            title: `repoint ${partsOfUrl(link.url).path} to ${shown(link, path)}`,
            repairsLink: true,
            splices: () => [replace(link.range, withPath(link, source(), path))],
          },
  }
}

/** Whether a parent has the very same file, and the link is as dead there. */
const wasDead = (dead: DeadLink, repo: Repository): boolean =>
  repo.parents.some(
    (base) =>
      base.document(dead.from)?.id === repo.document(dead.from)?.id &&
      resolverOf(base).follow(dead.from, dead.link)?.isFound === false &&
      !deadLinksOf(base).mayWork(dead),
  )

const failsWithOthers = (dead: DeadLink, repo: Repository, revisions: readonly Repository[]): boolean =>
  revisions.some((one) => deadLinksOf(one).styleOf(dead)) ||
  (!isAdded(repo, dead.from, dead.link) && revisions.some((one) => deadLinksOf(one).strayIn(dead)))

const check = defineCheck({
  code: 'LINK.FILE',
  name: 'linkage/broken-link',
  tier: 'advisory',
  options: ALLOW,
  docs: {
    summary:
      'Every link, image and link definition leads to a file or folder, or to a page of the site that it is on.',
    details:
      'A file that git ignores, or that differs in letter case, may open on your machine and will not on others. ' +
      'In the pages of a site, links are followed as its generator does. Elsewhere they are paths, and `/` is the root.\n\n' +
      'URLs with a scheme are not followed, nor are paths that leave the repository or enter a submodule or a symbolic link. ' +
      'Files below a folder of tests, fixtures, vendored code or templates are exempt, ' +
      'and so are links with a placeholder: `<slug>`, `{name}`, `$VAR`, `...` or `…`.',
    fix: 'Repoints a link whose target or own file the change has renamed, or whose target differs only in letter case.',
    example: {
      given: { 'docs/fares.md': '# Fares\n' },
      failing: { 'README.md': 'See the [fares](docs/Fares.md).\n' },
      passing: { 'README.md': 'See the [fares](docs/fares.md).\n' },
    },
  },
  each: ({ repo }) => ownLinkers(repo),
  *judge(document, { repo }) {
    for (const dead of deadLinksOf(repo).in(document)) {
      const loss = dead.target.isInDoubt ? undefined : lossOf(repo, document.path, dead.link)
      if (loss ? isBuilt(dead, repo) : deadLinksOf(repo).mayWork(dead)) continue
      const isOld = !loss && wasDead(dead, repo)
      // Otherwise the base counts too, or the fix that breaks up a group would be blamed for the links that are left.
      if (loss ?? !failsWithOthers(dead, repo, isOld ? [repo] : [repo, ...repo.parents]))
        yield { ...problemOf(dead, document, repo, loss), isOld }
    }
  },
  *notes({ repo }) {
    const resolver = resolverOf(repo)
    for (const { unreadable, generator } of resolver.sites) {
      if (unreadable === undefined || repo.policy.ignores(resolver.fromRoot(unreadable))) continue
      yield `${resolver.fromRoot(unreadable)} cannot be read, so the addresses and heading ids of its ${generator?.title} site are not judged.`
    }
    const links = deadLinksOf(repo)
    const styles = links.all().flatMap((dead) => links.styleOf(dead) ?? [])
    if (styles.length > 0)
      yield `Not reported: links that fail in such numbers that something unseen may resolve them (${counted(styles)}). Name the generator under \`sites\` in the config, or list the links in \`allow\` of LINK.FILE.`
    const strays = links
      .all()
      .filter((dead) => !links.styleOf(dead) && !isAdded(repo, dead.from, dead.link))
      .flatMap((dead) => links.strayIn(dead) ?? [])
    if (strays.length > 0)
      yield `Not reported: old links in text that seems copied from another project, or written ahead of its files (${counted(strays)}).`
  },
})

export default check
