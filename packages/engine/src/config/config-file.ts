import { fieldOf, fromPlain, valueAt, type Pointer } from '../data/value.ts'
import { UserError } from '../errors.ts'
import type { Document } from '../files/document.ts'
import type { FileTree } from '../files/file-tree.ts'
import { defineQuery } from '../files/query.ts'
import { fingerprintOf, type JsonSchema } from '../schema/schema.ts'
import { validate } from '../schema/validate.ts'
import { listOf } from '../util/wording.ts'
import { closedObject, CONFIG_FILES, CONFIG_KEYS, type Config } from './config.ts'

/** The config of a tree, which may have none. Whatever is wrong with it is a `UserError` with file and line. */
export class ConfigFile {
  readonly document: Document | undefined
  readonly config: Config

  constructor(tree: FileTree) {
    const paths = CONFIG_FILES.filter((path) => tree.hasFile(path))
    if (paths.length > 1) throw new UserError(`${listOf(paths)} are all config files; keep one`)
    const [path] = paths
    this.document = path === undefined ? undefined : tree.document(path)
    if (path && !this.document)
      throw new UserError(`${path} is a symbolic link, which is not followed; make it a file`)
    if (this.document?.problem) throw new UserError(`${this.document.path} ${this.document.problem.message}`)
    const problem = this.document?.data.problem
    if (problem) throw new UserError(`${path ?? ''}:${problem.at?.line ?? 1}: ${problem.message}`)
    this.config = this.checked([], closedObject(CONFIG_KEYS)) as Config
  }

  error(pointer: Pointer, message: string): UserError {
    const parent = valueAt(this.document?.data.root, pointer.slice(0, -1))
    const place = fieldOf(parent, String(pointer.at(-1))) ?? valueAt(parent, pointer.slice(-1)) ?? parent
    return new UserError(`${this.document?.path ?? 'the config'}:${place?.line ?? 1}: ${message}`)
  }

  /** The part at `pointer` as `schema` reads it; an empty object if there is none. */
  checked(pointer: Pointer, schema: JsonSchema): unknown {
    const part = valueAt(this.document?.data.root, pointer)
    if (!part) return {}
    const whole = { root: schema }
    const { value, violations } = this.remember(`${fingerprintOf(whole)}.${JSON.stringify(pointer)}`, () =>
      validate(part, whole, 'lenient'),
    )
    // A misspelt key also leaves a required one missing, and is the better thing to say.
    const first = violations.find(({ fault }) => fault === 'unknown-key') ?? violations[0]
    if (!first) return value
    const within = pointer.length > 0 ? `in ${pointer.join('.')}, ` : ''
    throw new UserError(`${this.document?.path ?? ''}:${first.at?.line ?? 1}: ${within}${first.message}`)
  }

  /** Cached with the file, so that a run with an unchanged config loads no schema compiler. */
  remember<Result>(name: string, compute: () => Result): Result {
    return this.document ? this.document.read(defineQuery(`config.${name}`, compute)) : compute()
  }
}

/** The value of an environment variable as `schema` reads it. */
export function checkedVariable(name: string, text: string, schema: JsonSchema): unknown {
  const given = /^-?\d+(\.\d*[1-9])?$/.test(text.trim()) ? Number(text) : text
  const { value, violations } = validate(
    fromPlain({ [name]: given }),
    { root: { properties: { [name]: schema } } },
    'lenient',
  )
  if (violations[0]) throw new UserError(violations[0].message)
  return (value as Record<string, unknown>)[name]
}
