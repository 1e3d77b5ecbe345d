import type { FileTree } from '../files/file-tree.ts'
import { groupBy } from '../util/collections.ts'
import { memoize, remember } from '../util/memo.ts'
import { basename, dirname } from '../util/paths.ts'

export const folded = (path: string): string => path.normalize().toLowerCase()

const foldedContents = memoize<FileTree, Map<string, Map<string, string[]>>>(() => new Map())

/** The files and folders whose path is this one but for letter case. Only the folders on the way are looked into. */
export function twinsOf(path: string, tree: FileTree): string[] {
  if (path === '.') return [path]
  const contentsOf = (folder: string): Map<string, string[]> =>
    remember(foldedContents(tree), folder, () =>
      groupBy([...tree.filesIn(folder), ...tree.foldersIn(folder)], (inner) => folded(basename(inner))),
    )
  return twinsOf(dirname(path), tree).flatMap(
    (folder) => contentsOf(folder).get(folded(basename(path))) ?? [],
  )
}
