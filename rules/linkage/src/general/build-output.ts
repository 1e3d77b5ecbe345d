// Files that are missing because a build or an install makes them.
import {
  agentFileAt,
  basename,
  defineQuery,
  dirname,
  extension,
  isGitignored,
  joinPath,
  leavesRoot,
  memoize,
  partsOfUrl,
  resolverOf,
  type Repository,
} from '@agency-lint/engine/rules'
import type { DeadLink } from './dead-links.ts'

const SCRIPT =
  /\.(sh|ps1|mk)$|(^|\/)(Makefile|[jJ]ustfile|Taskfile\.ya?ml|package\.json|tox\.ini|noxfile\.py|\.readthedocs\.ya?ml)$|^\.github\/workflows\//

/** Where a script copies, links or prints to. A copy into a folder keeps its name. */
const WRITTEN = defineQuery('linkage/written-by-script', ({ text }): string[] =>
  [
    ...text.matchAll(
      /\b(?:cp|ln|mv|rsync) (?:.*? )?"?([^\s"]+)"? +"?([^\s";&|]+)"? *(?:$|[;&|",])|> *"?([\w./-]+)/gm,
    ),
  ].flatMap(([, source = '', copy, printed = '']) =>
    copy ? [copy, `${copy}/${basename(source)}`] : printed,
  ),
)

const writtenByScripts = memoize((repo: Repository): Set<string> => {
  const { tree } = resolverOf(repo)
  return new Set(
    tree.paths
      .filter((path) => SCRIPT.test(path))
      .flatMap((script) =>
        (tree.document(script)?.read(WRITTEN) ?? []).flatMap((path) =>
          ['.', dirname(script)].map((start) => joinPath(start, `./${path.replace(/^\$[^/]*/, '')}`)),
        ),
      ),
  )
})

/** The files, from git's top level, whose making would fix the link. None if its reader would not have them. */
function wantedBy({ from, link, target }: DeadLink, repo: Repository): string[] {
  const resolver = resolverOf(repo)
  const { generator, statics = [], content, root, addresses, findsByName } = resolver.siteOf(from)
  const { path } = partsOfUrl(link.url)
  // A report or a local config is opened in a checkout, and an agent works in one.
  const isForCheckout = !['image', 'src'].includes(link.type) && !/\.(md|mdx|markdown)$/i.test(path)
  if (findsByName || !(generator ?? agentFileAt(from) ?? isForCheckout)) return []
  const inner = `./${path.slice(path.startsWith(`${addresses.base}/`) ? addresses.base.length : 0)}`
  const rooted = path.startsWith('/') ? [root, ...content, ...statics].map((one) => joinPath(one, inner)) : []
  return [resolver.fromTop(target.path), ...rooted]
    .filter((file) => !leavesRoot(file) && !resolver.tree.isOpaque(file))
    .flatMap((file) => (extension(file) === '' ? [`${file}.md`, `${file}/index.md`] : file))
}

/** Whether the link leads to what the repository ignores or, on a site, to what a script writes. */
export function isBuilt(dead: DeadLink, repo: Repository): boolean {
  const resolver = resolverOf(repo)
  return wantedBy(dead, repo).some(
    (file) =>
      isGitignored(file, resolver.tree) ||
      (resolver.siteOf(dead.from).generator && writtenByScripts(repo).has(file)),
  )
}
