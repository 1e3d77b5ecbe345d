// Links may lead anywhere in git's repository, also where only a folder of it is linted.
import type { Document } from '../files/document.ts'
import { FileTree } from '../files/file-tree.ts'
import { isWithin, joinPath } from '../util/paths.ts'

/** The files around `inner`, with its own in their place. Paths start at git's top level. */
class WholeTree extends FileTree {
  readonly #inner: FileTree
  readonly #home: string

  constructor(inner: FileTree, { home, snapshot }: NonNullable<FileTree['around']>) {
    const files = new Map([...snapshot.files].filter(([path]) => !isWithin(path, home)))
    for (const [path, info] of inner.snapshot.files) files.set(joinPath(home, path), info)
    super({ ...snapshot, files }, inner.reader)
    this.#inner = inner
    this.#home = home
  }

  override document(path: string): Document | undefined {
    return isWithin(path, this.#home)
      ? this.#inner.document(path.slice(this.#home.length + 1))
      : super.document(path)
  }
}

export const wholeTree = (tree: FileTree): FileTree => (tree.around ? new WholeTree(tree, tree.around) : tree)
