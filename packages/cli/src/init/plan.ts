import { lstatSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import {
  applySplices,
  attempt,
  decode,
  encode,
  insert,
  messageOf,
  UserError,
  withNewlines,
  type Decoded,
  type Splice,
} from '@agency-lint/engine'
import { isExecutable, pathInRoot, writeAll, type Checkout, type Place } from '@agency-lint/sources'

/** A change to the clone that is no file of the work tree. */
interface Step {
  /** Follows "set up", or "remove". */
  what: string
  isRemoval?: boolean
  take(): Promise<void> | void
}

/** All that `init` is going to do. Nothing is touched before `carryOut`. Paths are from git's top level. */
export class Plan {
  readonly steps: Step[] = []
  /** What is left for the user to do. */
  readonly advice: string[] = []
  readonly #top: Place
  readonly #files = new Map<string, { before: Decoded | undefined; after: Decoded }>()
  readonly #executable = new Set<string>()
  readonly #deleted = new Set<string>()
  #inGit: Plan | undefined

  constructor(place: Place, root = place.checkout?.top ?? place.root) {
    this.#top = { ...place, root }
  }

  /** The part of the plan whose paths are from git's own folder. */
  inGitFolder({ commonDir }: Checkout): Plan {
    return (this.#inGit ??= new Plan(this.#top, realpathSync.native(commonDir)))
  }

  /** How the user knows a file: from git's top level, also in the part for git's own folder. */
  nameOf(path: string): string {
    const { root, checkout } = this.#top
    return pathInRoot({ root: checkout?.top ?? root, checkout }, root, path)
  }

  /** On disk, as is the next. */
  isLink(path: string): boolean {
    return attempt(() => lstatSync(join(this.#top.root, path)).isSymbolicLink()) ?? false
  }

  isExecutable(path: string): boolean {
    return isExecutable(join(this.#top.root, path))
  }

  /** As planned so far, with `\n` line ends. `undefined` if there is no such file. */
  text(path: string): string | undefined {
    const content = this.#files.get(path)?.after ?? this.#read(path)
    return content && withNewlines(content.raw)
  }

  /** Splices a file, which keeps its encoding and line ends. A missing one starts empty. */
  edit(path: string, change: (text: string) => readonly Splice[]): void {
    const planned = this.#files.get(path)
    const before = planned ? planned.before : this.#read(path)
    const { raw, encoding } = planned?.after ?? before ?? { raw: '', encoding: 'utf-8' }
    const after = { raw: applySplices(raw, change(withNewlines(raw))), encoding }
    this.#files.set(path, { before, after })
  }

  /** A file that is there is kept as it is. */
  create(path: string, text: string): void {
    const isThere = this.text(path) !== undefined
    this.edit(path, () => (isThere ? [] : [insert(0, text)]))
  }

  makeExecutable(path: string): void {
    this.#executable.add(path)
  }

  delete(path: string): void {
    this.edit(path, () => [])
    this.#deleted.add(path)
  }

  get files(): { path: string; action: 'create' | 'update' | 'keep' | 'delete' }[] {
    const own = [...this.#files].map(([path, { before, after }]) => {
      const action = !before ? 'create' : before.raw === after.raw ? 'keep' : 'update'
      return { path: this.nameOf(path), action: this.#deleted.has(path) ? 'delete' : action } as const
    })
    return [...own, ...(this.#inGit?.files ?? [])]
  }

  async carryOut(): Promise<void> {
    const written = [...this.#files].filter(
      ([path, { before, after }]) =>
        !this.#deleted.has(path) && (before?.raw !== after.raw || this.#executable.has(path)),
    )
    const files = new Map(written.map(([path, { after }]) => [path, encode(after)]))
    writeAll(this.#top, { files, deletions: [...this.#deleted], executable: this.#executable }, (path) => {
      const before = this.#files.get(path)?.before
      return before && encode(before)
    })
    await this.#inGit?.carryOut()
    for (const step of this.steps) await step.take()
  }

  #read(path: string): Decoded | undefined {
    const file = join(this.#top.root, path)
    try {
      if (!statSync(file, { throwIfNoEntry: false })) return undefined
      // A compiled hook is no text, and still has to be told from a missing one.
      return decode(readFileSync(file)) ?? { raw: '\0', encoding: 'utf-8' }
    } catch (error) {
      throw new UserError(`cannot read ${path}, so nothing was changed: ${messageOf(error)}`)
    }
  }
}
