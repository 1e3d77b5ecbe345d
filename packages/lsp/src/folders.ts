import { relative, sep } from 'node:path'
import { contains } from './uris.ts'

/** One of the editor's workspace folders, and the root that the command finds from it. Both have links resolved. */
export interface Folder {
  path: string
  root: string
}

/** Whether the user has opened `root` as a project, and not merely a file in it. A dependency is not theirs. */
export const isOpened = (root: string, folders: Iterable<Folder>): boolean =>
  [...folders].some(
    (folder) =>
      folder.root === root ||
      (contains(folder.path, root) && !relative(folder.path, root).split(sep).includes('node_modules')),
  )
