// What can be said of an address whatever generator makes it: its steps are much like the names of files.
import type { FileTree } from '../files/file-tree.ts'
import { defineQuery } from '../files/query.ts'
import { groupBy, unique } from '../util/collections.ts'
import { memoize } from '../util/memo.ts'
import { basename, dirname, isWithin } from '../util/paths.ts'
import { frontmatterOf } from './settings.ts'
import { isPage } from './site.ts'

/** Only its letters and digits. */
export const loose = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')

/** Without its ending, and the number or date that orders it. */
const keyOf = (name: string): string => loose(name.replace(/^([\d]+[-_. ]+)+(?=.)|(\.[a-z]\w*)+$/gi, ''))

const ROUTER = /redirect|(^|\/)(\.htaccess|\.gitbook\.yaml|([\w-]+\.)?config\.\w+)$/i
const STEPS = defineQuery('links/address-steps', ({ text }) => unique(text.match(/(?<=[/'"])[\w.-]+/g) ?? []))

const keysOf = (path: string): string[] => path.split('/').map(keyOf).filter(Boolean)

/** Those of files and folders, and those that frontmatter or a config gives. */
const namesIn = memoize((tree: FileTree): Set<string> => {
  const given = tree.paths.flatMap((path) =>
    isPage(path)
      ? frontmatterOf(tree, path).entries.flatMap(([, { texts }]) => texts)
      : ROUTER.test(path)
        ? (tree.document(path)?.read(STEPS) ?? [])
        : [],
  )
  return new Set(unique([...tree.paths, ...given].flatMap((path) => path.split('/'))).map(keyOf))
})

const pagesByFolder = memoize((tree: FileTree) =>
  groupBy(tree.paths.filter(isPage), (path) => keyOf(basename(dirname(path)))),
)

/** Whether an address names a folder of several pages below `root`. Its first step may be a base path. */
export function holdsPages(address: string, root: string, tree: FileTree): boolean {
  const steps = keysOf(address)
  const fits = (path: string): boolean =>
    isWithin(path, root) && steps.slice(1).every((step) => keysOf(path).includes(step))
  return steps.length > 0 && (pagesByFolder(tree).get(steps.at(-1) ?? '') ?? []).filter(fits).length > 1
}

/** `api/[name]` answers every address below `api`. */
const dynamicFolders = memoize(
  (tree: FileTree) => new Set(tree.paths.flatMap((path) => /([^/]+)\/\[/.exec(path)?.[1] ?? []).map(keyOf)),
)

/** A build may add any page, but seldom to a folder of written ones and under a name that the repository lacks. */
export function mayExist(address: string, root: string, tree: FileTree): boolean {
  const path = address.replace(/\/+$/, '')
  const name = keyOf(basename(path))
  const isAmongPages = /^\.\/[^/]+$/.test(path) || holdsPages(dirname(path), root, tree)
  return (
    !isAmongPages ||
    dynamicFolders(tree).has(keyOf(basename(dirname(path)))) ||
    /^\d*$/.test(name) ||
    namesIn(tree).has(name)
  )
}
