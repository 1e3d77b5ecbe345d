// Between the editor's URIs and files. Roots have their symbolic links resolved, and the editor's spellings do not.
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { attempt } from '@agency-lint/engine'
import { foldersUp, throughLinks } from '@agency-lint/sources'

/** As the editor spells it. None for another scheme or host, or a name that no file can have. */
export function pathOf(uri: string): string | undefined {
  // Some editors escape nothing, so `?` and `#` are part of the name, and so is a `%` that cannot be decoded.
  const read = (bare: RegExp): string | undefined =>
    attempt(() => fileURLToPath(uri.replace(bare, encodeURIComponent)))
  const path = read(/[?#]|%(?![\da-f]{2})/gi) ?? read(/[?#%]/g)
  return path?.includes('\0') ? undefined : path
}

/** With the links in its folder resolved, but not one at the end. */
export const entryOf = (path: string): string => join(throughLinks(dirname(path)), basename(path))

export function contains(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return !isAbsolute(way) && way.split(sep)[0] !== '..'
}

/** The editor's way to each folder. By any other, it would open a second copy of a file. */
export class Spellings {
  readonly #byFolder = new Map<string, string>()

  /** From a folder as the editor spells it. The first way to a folder stays. */
  learn(folder: string): void {
    for (const spelt of foldersUp(folder)) {
      const real = throughLinks(spelt)
      if (!this.#byFolder.has(real)) this.#byFolder.set(real, spelt)
    }
  }

  uriOf(file: string): string {
    const known = foldersUp(file).find((folder) => this.#byFolder.has(folder)) ?? file
    return pathToFileURL(join(this.#byFolder.get(known) ?? known, relative(known, file))).href
  }
}
