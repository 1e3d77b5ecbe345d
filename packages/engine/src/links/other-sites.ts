// Finds pages that something publishes of which we have no description. Only a link that fails on GitHub makes us ask.
import { agentFileAt } from '../files/agent-files.ts'
import type { Document } from '../files/document.ts'
import type { Repository } from '../model/repository.ts'
import { memoize, remember } from '../util/memo.ts'
import { basename, dirname, isWithin, joinPath, selfAndAncestors } from '../util/paths.ts'
import { FOR_GITHUB, resolverOf, type Resolver } from './resolver.ts'
import { isPage } from './site.ts'

const anyOf = (...names: string[]): RegExp => new RegExp(`^(?:${names.join('|')})$`)

/** Files and folders that stand beside or above a site's pages: configs, menus and themes. */
const SIGN = anyOf(
  '\\.(vuepress|vitepress|gitbook|dumi|eleventy|pages|nav)(rc)?(\\.\\w+)?',
  '(eleventy|quartz|rspress|vocs|fern|content|contentlayer|source)\\.config\\..+',
  '(book|docfx|retype|toc|_toc|_sidebar|_quarto|_pkgdown|_config|_category_|_?meta|_dir)\\.(json|ya?ml)',
  '(_meta|sidebars?|siteConfig)\\.(json|[cm]?[jt]sx?)',
  '.*mkdocs.*\\.(ya?ml|j2|in)',
  '(SUMMARY|_[sS]idebar|_index)\\.md',
  'make\\.jl|mix\\.exs|conf\\.py|Doxyfile.*|_layouts|.+\\.docc',
)
/** A web framework has its pages in a few folders, and leaves all others to GitHub. */
const FRAMEWORK = anyOf('(next|nuxt|astro|svelte|gridsome)\\.config\\.\\w+', 'gatsby-config\\.\\w+')
const ROUTES = /(^|\/)(content|pages|routes|_?posts|blog)\//
const PAGE_KEY = anyOf('(page_)?title|slug|sidebar.*|nav.*|weight|icon')

/** Whether the files of `folder` say that `path`, below it, is published. Both start at git's top level. */
function publishes(folder: string, path: string, { tree, sites }: Resolver): boolean {
  const holds = (sign: RegExp, place = folder): boolean =>
    [...tree.filesIn(place), ...tree.foldersIn(place)].some((one) => sign.test(basename(one)))
  // A site that we know has said which files are its own, but may still show one that it excludes.
  if (folder !== '.' && sites.some(({ content }) => content.includes(folder))) return true
  if (sites.some(({ root }) => root === folder)) return isWithin(path, joinPath(folder, '.vitepress'))
  return (
    holds(SIGN) ||
    (ROUTES.test(path) && holds(FRAMEWORK)) ||
    // rustdoc takes in the Markdown among a crate's sources.
    (isWithin(path, joinPath(folder, 'src')) && holds(/^Cargo\.toml$/)) ||
    (folder !== '.' && tree.foldersIn(folder).some((inner) => holds(/^_category_\./, inner)))
  )
}

/** Whether it is written as GitHub would not have it. The frontmatter of a record, which has a status, says nothing. */
const looksLikePage = ({ path, possibleUrls, fields }: Document): boolean =>
  path.endsWith('.mdx') ||
  possibleUrls.some(({ url }) => url.includes('{{')) ||
  ['layout', 'permalink'].some((key) => fields.has(key)) ||
  (fields.all.some(({ key }) => PAGE_KEY.test(key)) && !fields.has('status'))

/** A page may lack what most of those around it have. */
function isAmongPages(document: Document, repo: Repository): boolean {
  if (looksLikePage(document)) return true
  const near = repo.documentsAt(repo.filesIn(dirname(document.path)).filter(isPage))
  return near.filter(looksLikePage).length > near.length / 2
}

const rootsOf = memoize<Repository, Map<string, string | undefined>>(() => new Map())

/** The folder, from git's top level, of the site that a file outside the known ones seems to be a page of. */
export const otherSiteOf = (from: string, repo: Repository): string | undefined =>
  remember(rootsOf(repo), from, () => {
    const resolver = resolverOf(repo)
    const path = resolver.fromTop(from)
    const isDeclared = repo.policy.file.config.sites?.some(({ root }) => isWithin(from, joinPath('.', root)))
    if (resolver.siteOf(from).generator || isDeclared || agentFileAt(path)) return undefined
    const folders = selfAndAncestors(dirname(path))
    const isAboutRepository = folders.length === 0 && FOR_GITHUB.test(path)
    const document = repo.document(from)
    if (!document || (isAboutRepository && !looksLikePage(document))) return undefined
    const marked = ['.', ...folders.toReversed()].find((one) => publishes(one, path, resolver))
    return marked ?? (isAmongPages(document, repo) ? (folders.at(-1) ?? '.') : undefined)
  })

/** The same for any site, known or not. */
export function siteRootOf(from: string, repo: Repository): string | undefined {
  const { generator, root } = resolverOf(repo).siteOf(from)
  return generator ? root : otherSiteOf(from, repo)
}
