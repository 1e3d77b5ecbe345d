import { compareText, toList, unique } from '../util/collections.ts'
import { digest } from '../util/digest.ts'
import { globBase, globMatcher, isExclusion, type Globs } from '../util/globs.ts'
import { once, remember } from '../util/memo.ts'
import { dirname } from '../util/paths.ts'

interface Folder {
  files: string[]
  folders: string[]
}

/** A set of paths as folders. Most changes add and delete nothing, and then two revisions share one of these. */
export class PathIndex {
  readonly paths: readonly string[]
  readonly folders = new Map<string, Folder>([['.', { files: [], folders: [] }]])
  readonly digest = once(() => digest(this.paths.join('\0')))
  readonly #matches = new Map<string, readonly string[]>()

  constructor(paths: Iterable<string>) {
    this.paths = [...paths].sort()
    for (const path of this.paths) this.#folder(dirname(path)).files.push(path)
  }

  under(folder: string): readonly string[] {
    if (folder === '.') return this.paths
    // `0` is the character after `/`, so these two enclose all paths that start with the folder.
    return this.paths.slice(this.rank(`${folder}/`), this.rank(`${folder}0`))
  }

  glob(globs: Globs): readonly string[] {
    return remember(this.#matches, `files\0${toList(globs).join('\0')}`, () => {
      const bases = unique(
        toList(globs)
          .filter((glob) => !isExclusion(glob))
          .map(globBase),
      )
      const matches = globMatcher(globs)
      const found = bases.map((base) =>
        (this.paths[this.rank(base)] === base ? [base] : this.under(base)).filter(matches),
      )
      return found.length === 1 ? (found[0] ?? []) : unique(found.flat()).sort(compareText)
    })
  }

  globFolders(globs: Globs): readonly string[] {
    return remember(this.#matches, `folders\0${toList(globs).join('\0')}`, () =>
      [...this.folders.keys()].filter(globMatcher(globs)).sort(compareText),
    )
  }

  #folder(path: string): Folder {
    let folder = this.folders.get(path)
    if (!folder) {
      this.#folder(dirname(path)).folders.push(path)
      this.folders.set(path, (folder = { files: [], folders: [] }))
    }
    return folder
  }

  /** How many paths sort before `text`. */
  rank(text: string): number {
    let low = 0
    for (let high = this.paths.length; low < high;) {
      const middle = (low + high) >> 1
      if ((this.paths[middle] ?? '') < text) low = middle + 1
      else high = middle
    }
    return low
  }
}
