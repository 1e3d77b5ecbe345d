import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { attempt, holdsApiKey, remember, type Cache } from '@agency-lint/engine'
import {
  EXTENSION,
  keepNewest,
  removeFiles,
  replaceFile,
  segmentOf,
  segmentsIn,
  toAscii,
} from './cache-files.ts'

/** Each root has up to three: for the work tree, the index and the base revision. */
const MOST_FILES = 12

/** A cache of a few large values that every run replaces, each in a file of its own. */
export class RunStore implements Cache {
  readonly #folder: string
  readonly #nameOf: (key: string) => string
  readonly #values = new Map<string, unknown>()
  readonly #changed = new Set<string>()

  constructor(folder: string, nameOf: (key: string) => string) {
    this.#folder = folder
    this.#nameOf = nameOf
  }

  get(key: string): unknown {
    return remember(this.#values, key, () =>
      attempt((): unknown => {
        const [json] = segmentsIn(readFileSync(this.#fileOf(key)))
        return json && JSON.parse(json)
      }),
    )
  }

  set(key: string, value: unknown): void {
    this.#values.set(key, value)
    this.#changed.add(key)
  }

  /** If this fails the next run is slower, and no more. */
  save(): void {
    if (this.#changed.size === 0) return
    for (const key of this.#changed) {
      const json = JSON.stringify(this.#values.get(key))
      if (!holdsApiKey(json)) attempt(() => replaceFile(this.#fileOf(key), segmentOf(toAscii(json))))
    }
    this.#changed.clear()
    removeFiles(this.#folder, (name) => !name.includes(EXTENSION))
    attempt(() => keepNewest(this.#folder, MOST_FILES))
  }

  #fileOf(key: string): string {
    return join(this.#folder, this.#nameOf(key) + EXTENSION)
  }
}
