import { digest } from '../util/digest.ts'
import type { Globs } from '../util/globs.ts'
import { once } from '../util/memo.ts'
import { selfAndAncestors } from '../util/paths.ts'
import { FACT, noteRead } from '../util/reads.ts'
import { Document } from './document.ts'
import type { History } from './history.ts'
import { PathIndex } from './path-index.ts'
import type { Reader } from './reader.ts'
import type { FileInfo, Snapshot } from './snapshot.ts'

/** A snapshot seen as folders and documents. A folder exists when there is a file below it. All lists are sorted. */
export class FileTree {
  readonly reader: Reader
  /** Every file, symbolic links and submodules included. */
  readonly paths: readonly string[]
  readonly #snapshot: Snapshot
  readonly #index: PathIndex
  readonly #documents: Map<string, Document>
  readonly #twin: FileTree | undefined

  /** A file that is the same in `twin` is its document too, so that two revisions cost little more than one. */
  constructor(snapshot: Snapshot, reader: Reader, twin?: FileTree) {
    this.#snapshot = snapshot
    this.reader = reader
    this.#twin = twin
    const { files } = snapshot
    const isSame = twin !== undefined && twin.#snapshot === snapshot
    const hasSamePaths =
      twin && (isSame || (twin.paths.length === files.size && twin.paths.every((path) => files.has(path))))
    this.#index = hasSamePaths ? twin.#index : new PathIndex(files.keys())
    this.#documents = isSame ? twin.#documents : new Map<string, Document>()
    this.paths = this.#index.paths
  }

  /** What is learnt from it is not tracked, so a judgement that takes it is made again in every run. */
  get snapshot(): Snapshot {
    noteRead(FACT.untracked)
    return this.#snapshot
  }

  get around(): Snapshot['around'] {
    return this.#snapshot.around && this.snapshot.around
  }

  /** The same for all trees that differ only in the contents of their files. */
  readonly listing = once((): string => {
    const special: string[] = []
    this.#snapshot.files.forEach(({ mode }, path) => mode === 'file' || special.push(`${path}\0${mode}`))
    return digest([this.#index.digest(), this.#snapshot.around?.home, ...special.sort()].join('\0'))
  })

  info(path: string): FileInfo | undefined {
    return this.snapshot.files.get(path)
  }

  modeOf(path: string): FileInfo['mode'] | undefined {
    return this.#snapshot.files.get(path)?.mode
  }

  /** Those of `paths` that git would ignore, or `undefined` outside git. A folder is given with a final slash. */
  ignoredAmong(paths: readonly string[]): string[] | undefined {
    if (paths.length === 0) return []
    noteRead(FACT.ignoreRules)
    for (const path of paths) this.reader.askedToIgnore.add(path)
    return this.#snapshot.ignoreRules?.among(paths)
  }

  /** Absent outside git, before the first commit, and in a shallow clone. */
  get history(): Omit<History, 'commit'> | undefined {
    noteRead(FACT.history)
    const { history } = this.#snapshot
    const textAt: History['textAt'] = (commit, path) => {
      const text = history?.textAt(commit, path)
      // A partial clone may get it later.
      if (text === undefined) noteRead(FACT.untracked)
      return text
    }
    return history && { deletions: () => history.deletions(), textAt }
  }

  /** Its files that `other` lacks. */
  filesNotIn(other: FileTree): string[] {
    return this.#index === other.#index ? [] : this.paths.filter((path) => !other.hasFile(path))
  }

  /** Where a file stands in `paths`. */
  indexOf(path: string): number | undefined {
    return this.hasFile(path) ? this.#index.rank(path) : undefined
  }

  hasFile(path: string): boolean {
    return this.#snapshot.files.has(path)
  }

  hasFolder(path: string): boolean {
    return this.#index.folders.has(path)
  }

  has(path: string): boolean {
    return this.hasFile(path) || this.hasFolder(path)
  }

  /** Whether `path` is, or lies inside, a symbolic link or a submodule. Those are never entered. */
  isOpaque(path: string): boolean {
    return selfAndAncestors(path).some((step) => isOpaque(this.modeOf(step)))
  }

  /** Whether the file is there, and its content cannot be had without a network or a key. */
  isUnavailable(path: string): boolean {
    return this.document(path)?.problem?.reason === 'unavailable'
  }

  filesIn(folder: string): readonly string[] {
    return this.#index.folders.get(folder)?.files ?? []
  }

  foldersIn(folder: string): readonly string[] {
    return this.#index.folders.get(folder)?.folders ?? []
  }

  /** The files at any depth below `folder`. */
  filesUnder(folder: string): readonly string[] {
    return this.#index.under(folder)
  }

  /** The files that match. */
  glob(globs: Globs): readonly string[] {
    return this.#index.glob(globs)
  }

  /** The folders that match. */
  globFolders(globs: Globs): readonly string[] {
    return this.#index.globFolders(globs)
  }

  /** `undefined` unless there is a regular file at `path`. */
  document(path: string): Document | undefined {
    const known = this.#documents.get(path)
    const info = known ? undefined : this.#snapshot.files.get(path)
    if (!info || isOpaque(info.mode)) return known
    const twin = this.#twin && this.#twin.#snapshot !== this.#snapshot ? this.#twin : undefined
    const other = twin && twin.#snapshot.files.get(path)
    const shared = other && (other === info || other.id === info.id) ? twin.document(path) : undefined
    const document = shared ?? new Document(path, this.#snapshot, this.reader)
    this.#documents.set(path, document)
    return document
  }

  documents(globs: Globs): Document[] {
    return this.documentsAt(this.glob(globs))
  }

  documentsAt(paths: readonly string[]): Document[] {
    return paths.map((path) => this.document(path)).filter((document) => document !== undefined)
  }
}

const isOpaque = (mode: FileInfo['mode'] | undefined): boolean => mode === 'symlink' || mode === 'submodule'
