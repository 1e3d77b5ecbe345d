import { compareText, toList, unique } from '../util/collections.ts'
import { globBase, globMatcher, isExclusion, type Globs } from '../util/globs.ts'
import { remember } from '../util/memo.ts'
import { dirname, lineage } from '../util/paths.ts'
import { Document } from './document.ts'
import type { Reader } from './reader.ts'
import type { FileInfo, Snapshot } from './snapshot.ts'

interface Folder {
  files: string[]
  folders: string[]
}

/** A snapshot seen as folders and documents. A folder exists when there is a file below it. All lists are sorted. */
export class FileTree {
  readonly snapshot: Snapshot
  readonly reader: Reader
  /** Every file, symbolic links and submodules included. */
  readonly paths: readonly string[]
  readonly #folders: Map<string, Folder>
  readonly #documents = new Map<string, Document | undefined>()
  readonly #matches = new Map<string, readonly string[]>()
  readonly #twin: FileTree | undefined

  /** A file that is the same in `twin` is its document too, so that two revisions cost little more than one. */
  constructor(snapshot: Snapshot, reader: Reader, twin?: FileTree) {
    this.snapshot = snapshot
    this.reader = reader
    this.#twin = twin
    const isSame = twin?.snapshot === snapshot
    this.paths = isSame ? twin.paths : [...snapshot.files.keys()].sort(compareText)
    this.#folders = isSame ? twin.#folders : new Map([['.', { files: [], folders: [] }]])
    if (!isSame) for (const path of this.paths) this.#folder(dirname(path)).files.push(path)
  }

  info(path: string): FileInfo | undefined {
    return this.snapshot.files.get(path)
  }

  hasFile(path: string): boolean {
    return this.snapshot.files.has(path)
  }

  hasFolder(path: string): boolean {
    return this.#folders.has(path)
  }

  has(path: string): boolean {
    return this.hasFile(path) || this.hasFolder(path)
  }

  /** Whether `path` is, or lies inside, a symbolic link or a submodule. Those are never entered. */
  isOpaque(path: string): boolean {
    return lineage(path).some((step) => isOpaque(this.info(step)))
  }

  filesIn(folder: string): readonly string[] {
    return this.#folders.get(folder)?.files ?? []
  }

  foldersIn(folder: string): readonly string[] {
    return this.#folders.get(folder)?.folders ?? []
  }

  /** The files at any depth below `folder`. */
  filesUnder(folder: string): readonly string[] {
    if (folder === '.') return this.paths
    // `0` is the character after `/`, so these two enclose all paths that start with the folder.
    return this.paths.slice(this.#rank(`${folder}/`), this.#rank(`${folder}0`))
  }

  /** The files that match. */
  glob(globs: Globs): readonly string[] {
    return remember(this.#matches, toList(globs).join('\0'), () => {
      const bases = unique(
        toList(globs)
          .filter((glob) => !isExclusion(glob))
          .map(globBase),
      )
      const candidates = bases.flatMap((base) => (this.hasFile(base) ? [base] : this.filesUnder(base)))
      return unique(candidates.filter(globMatcher(globs))).sort(compareText)
    })
  }

  /** The folders that match. */
  globFolders(globs: Globs): string[] {
    return [...this.#folders.keys()].filter(globMatcher(globs)).sort(compareText)
  }

  /** `undefined` unless there is a regular file at `path`. */
  document(path: string): Document | undefined {
    return remember(this.#documents, path, () => {
      const info = this.info(path)
      if (!info || isOpaque(info)) return undefined
      const twin = this.#twin?.info(path)
      const shared = twin && (twin === info || twin.id === info.id) ? this.#twin?.document(path) : undefined
      return shared ?? new Document(path, info, () => this.snapshot.read(path), this.reader)
    })
  }

  documents(globs: Globs): Document[] {
    return this.glob(globs).flatMap((path) => this.document(path) ?? [])
  }

  #folder(path: string): Folder {
    return remember(this.#folders, path, () => {
      this.#folder(dirname(path)).folders.push(path)
      return { files: [], folders: [] }
    })
  }

  /** How many paths sort before `text`. */
  #rank(text: string): number {
    let low = 0
    for (let high = this.paths.length; low < high;) {
      const middle = (low + high) >> 1
      if ((this.paths[middle] ?? '') < text) low = middle + 1
      else high = middle
    }
    return low
  }
}

const isOpaque = (info: FileInfo | undefined): boolean =>
  info?.mode === 'symlink' || info?.mode === 'submodule'
