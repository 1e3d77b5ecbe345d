import { fieldOf, valueAt, type Pointer, type Value } from '../data/value.ts'
import { UserError } from '../errors.ts'
import type { Document } from '../files/document.ts'
import type { FileTree } from '../files/file-tree.ts'
import { defineQuery } from '../files/query.ts'
import { fingerprintOf, type JsonSchema } from '../schema/schema.ts'
import { validate } from '../schema/validate.ts'
import { dirname, fromRoot, joinPath } from '../util/paths.ts'
import { closedObject, CONFIG_KEYS, type Config } from './config.ts'

/** Where a config file and the files that it names are: in the repository, or in an installed package. */
export interface Home {
  tree: FileTree
  /** For a package: where one of its paths is on disk. */
  locate?: (path: string) => string
}

/** One config file. Whatever is wrong with it is a `UserError` with file and line. */
export class Layer {
  readonly home: Home
  /** Absent in a repository that has no config. */
  readonly document: Document | undefined
  readonly config: Config

  constructor(home: Home, path: string | undefined) {
    this.home = home
    this.document = path === undefined ? undefined : home.tree.document(path)
    if (path && !this.document)
      throw new UserError(`${path} is a symbolic link, which is not followed; make it a file`)
    if (this.document?.problem) throw new UserError(`${this.document.path} ${this.document.problem.message}`)
    const problem = this.document?.data.problem
    if (problem) throw new UserError(`${path ?? ''}:${problem.at?.line ?? 1}: ${problem.message}`)
    this.config = this.checked([], closedObject(CONFIG_KEYS)) as Config
  }

  /** A path that this file names. It starts here, or with `/` at the root. */
  resolve(written: string): string {
    return written.startsWith('/')
      ? fromRoot(written)
      : joinPath(dirname(this.document?.path ?? '.'), written)
  }

  has(pointer: Pointer): boolean {
    return valueAt(this.document?.data.root, pointer) !== undefined
  }

  /** `file:line` */
  placeOf(pointer: Pointer): string {
    return `${this.document?.path ?? 'the config'}:${lineOf(this.document?.data.root, pointer)}`
  }

  error(pointer: Pointer, message: string): UserError {
    return new UserError(`${this.placeOf(pointer)}: ${message}`)
  }

  /** The part at `pointer` as `schema` reads it; an empty object if there is none. */
  checked(pointer: Pointer, schema: JsonSchema): unknown {
    const { value, complaint } = this.judged(pointer, schema)
    if (complaint) throw new UserError(complaint)
    return value
  }

  judged(pointer: Pointer, schema: JsonSchema): { value: unknown; complaint?: string } {
    const part = valueAt(this.document?.data.root, pointer)
    if (!part) return { value: {} }
    const whole = { root: schema }
    const { value, violations } = this.remember(`${fingerprintOf(whole)}.${JSON.stringify(pointer)}`, () =>
      validate(part, whole, 'lenient'),
    )
    // A misspelt key also leaves a required one missing, and is the better thing to say.
    const first = violations.find(({ fault }) => fault === 'unknown-key') ?? violations[0]
    const within = pointer.length > 0 ? `in ${pointer.join('.')}, ` : ''
    return {
      value,
      complaint: first && `${this.document?.path ?? ''}:${first.at?.line ?? 1}: ${within}${first.message}`,
    }
  }

  /** Cached with the file, so that a run with an unchanged config loads no schema compiler. */
  remember<Result>(name: string, compute: () => Result): Result {
    return this.document ? this.document.read(defineQuery(`config.${name}`, compute)) : compute()
  }
}

/** Of the key or item at `pointer`, or else of the nearest thing around it. */
export function lineOf(root: Value | undefined, pointer: Pointer): number {
  if (pointer.length === 0) return root?.line ?? 1
  const parent = valueAt(root, pointer.slice(0, -1))
  const place = fieldOf(parent, String(pointer.at(-1))) ?? valueAt(parent, pointer.slice(-1))
  return place?.line ?? lineOf(root, pointer.slice(0, -1))
}
