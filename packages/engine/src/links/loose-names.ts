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
export const keyOf = (name: string): string =>
  loose(name.replace(/^([\d]+[-_. ]+)+(?=.)|(\.[a-z]\w*)+$/gi, ''))

const ROUTER = /redirect|(^|\/)(\.htaccess|\.gitbook\.yaml|([\w-]+\.)?config\.\w+)$/i
const STEPS = defineQuery('links/address-steps', ({ text }) => unique(text.match(/(?<=[/'"])[\w.-]+/g) ?? []))

const keysOf = (path: string): string[] => path.split('/').map(keyOf).filter(Boolean)

const keysIn = (paths: readonly string[]): Set<string> =>
  new Set(unique(paths.flatMap((path) => path.split('/'))).map(keyOf))

const fileNames = memoize((tree: FileTree) => keysIn(tree.paths))

/** Whether a file or folder has much this name. */
export const isFileName = (name: string, tree: FileTree): boolean => fileNames(tree).has(keyOf(name))

/** Those that frontmatter or a config gives. */
const givenNames = memoize((tree: FileTree): Set<string> => {
  const given = tree.paths.flatMap((path) =>
    isPage(path)
      ? frontmatterOf(tree, path).entries.flatMap(([, { texts }]) => texts)
      : ROUTER.test(path)
        ? (tree.document(path)?.read(STEPS) ?? [])
        : [],
  )
  return keysIn(given)
})

const pagesByFolder = memoize((tree: FileTree) =>
  groupBy(tree.paths.filter(isPage), (path) => keyOf(basename(dirname(path)))),
)

/** Whether a page below `root` has all steps of an address in its path. The first may be a base path. */
const follows = (address: string, root: string) => (path: string) =>
  isWithin(path, root) &&
  keysOf(address)
    .slice(1)
    .every((step) => keysOf(path).includes(step))

/** Whether an address names a folder of several pages. */
export const holdsPages = (address: string, root: string, tree: FileTree): boolean =>
  (pagesByFolder(tree).get(keysOf(address).at(-1) ?? '/') ?? []).filter(follows(address, root)).length > 1

/** `api/[name]` answers every address below `api`. */
const dynamicFolders = memoize(
  (tree: FileTree) => new Set(tree.paths.flatMap((path) => /([^/]+)\/\[/.exec(path)?.[1] ?? []).map(keyOf)),
)

/** Whether the repository has anything by the name of an address's last step, or a route that answers every name. */
export function isNamed(address: string, tree: FileTree): boolean {
  const name = keyOf(basename(address))
  return (
    /^\d*$/.test(name) ||
    fileNames(tree).has(name) ||
    givenNames(tree).has(name) ||
    dynamicFolders(tree).has(keyOf(basename(dirname(address))))
  )
}

/** An index has the name of its folder. */
const nameOf = (path: string): string => keyOf(basename(path.replace(/\/((_?index|readme)(\.\w+)?)?$/i, '')))
const pagesByName = memoize((tree: FileTree) => groupBy(tree.paths.filter(isPage), nameOf))

/** The pages below `root` that an address may mean. */
export const pagesNamed = (address: string, root: string, tree: FileTree): string[] =>
  (pagesByName(tree).get(nameOf(address) || '/') ?? []).filter(follows(address, root))
