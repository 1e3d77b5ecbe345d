import { isRecord } from '../util/collections.ts'
import { digest } from '../util/digest.ts'
import { memoize } from '../util/memo.ts'

/** JSON Schema, draft 2020-12 unless `$schema` says 07. */
export type JsonSchema = Readonly<Record<string, unknown>>

export interface Schema {
  root: JsonSchema
  /** The files that `root` refers to, each with its `$id`. */
  referred?: readonly JsonSchema[]
  /**
   * Marks frontmatter that is open to any key, and whose keys, but for those of `except`, hold single values and
   * lists of them. `root` lets unknown keys through, so the frontmatter pack looks at them instead.
   */
  flat?: { except: readonly string[] }
}

/**
 * What a schema sees of a value.
 * - `exact`: the format's own types.
 * - `written`: the same, but where the schema asks for a string, the text as written (`007`).
 * - `lenient`: also takes a single value for a list of one, no value for an empty one, and `- a: b` for text.
 */
export type Typing = 'exact' | 'written' | 'lenient'

/** The top-level keys that a schema describes. */
export const keysOf = (schema: Schema | undefined): string[] =>
  isRecord(schema?.root.properties) ? Object.keys(schema.root.properties) : []

export const fingerprintOf = memoize((schema: Schema) => digest(JSON.stringify(schema)).slice(0, 12))
