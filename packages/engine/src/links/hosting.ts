// Addresses that a site has beside those of its generator: from its host, from plugins, and from other tools.
import type { FileTree } from '../files/file-tree.ts'
import { defineQuery } from '../files/query.ts'
import { wildcard, type Matcher } from '../util/globs.ts'
import { memoize } from '../util/memo.ts'
import { basename } from '../util/paths.ts'
import { holdsPages } from './loose-names.ts'
import { settingsIn } from './settings.ts'

const FOR_MACHINES = /(^|\/)(llms[\w-]*\.txt|robots\.txt|(sitemap|rss|atom|feed)[\w-]*\.(xml|json))$/
const OF_OTHER_TOOLS =
  /^(api(-?(docs?|reference))?|(java|type|js|rust|k)docs?|dokka|doxygen|storybook|playground|coverage)$/i

const FIRST_WORDS = defineQuery('links/redirected', ({ text }): string[] => text.match(/^\/\S*/gm) ?? [])

function redirectedBy(tree: FileTree, path: string): string[] {
  const name = basename(path)
  if (name === '_redirects') return tree.document(path)?.read(FIRST_WORDS) ?? []
  if (!['netlify.toml', 'vercel.json', 'firebase.json'].includes(name)) return []
  const rules = ['redirects', 'rewrites'].flatMap((key) => settingsIn(tree, path).find(key))
  return rules.flatMap((list) =>
    ['from', 'source'].flatMap((key) => list.find(key).flatMap(({ texts }) => texts)),
  )
}

const bare = (address: string): string => address.replace(/(\.html|\/)$/, '')

const redirectsIn = memoize((tree: FileTree): Matcher[] =>
  tree.paths
    .flatMap((path) => redirectedBy(tree, path))
    .map((pattern) => bare(pattern).replace(/\/?(:\w+(\(.*\))?[*+]?|\(.*\)|\*)/g, '*'))
    // A rule for every address leads to an error page, or to another host.
    .filter((pattern) => /\w/.test(pattern))
    .map(wildcard),
)

/** Whether something other than the generator of the site in `root` may answer a link's path. */
export const isServedOtherwise = (path: string, root: string, tree: FileTree): boolean =>
  FOR_MACHINES.test(path) ||
  (!/\.mdx?$/.test(path) &&
    path.split('/').some((step) => OF_OTHER_TOOLS.test(step) && !holdsPages(step, root, tree))) ||
  redirectsIn(tree).some((matches) => matches(bare(path)))
