import { fieldOf, type Value } from '../data/value.ts'
import type { Document } from '../files/document.ts'
import { defineQuery } from '../files/query.ts'
import { fingerprintOf, type Schema } from '../schema/schema.ts'
import { validate } from '../schema/validate.ts'
import type { Violation } from '../schema/violation.ts'
import { digest } from '../util/digest.ts'
import type { Kind, ParsedEntry } from './kind.ts'
import { NO_KEYS } from './metadata.ts'

/** For each of the entries that a kind has in one file. */
export function violationsOf(
  all: readonly ParsedEntry[],
  schema: Schema,
  kind: Kind,
  document: Document,
): Violation[][] {
  const { typing = 'written', read, data, isConfigured } = kind
  const roots = all.map(({ value, problem }) => (problem ? undefined : value))
  if (!roots.some(Boolean)) return []
  // What a reader finds, or a path gives, depends on more than the file's content, so that is part of the name.
  const source = read || isConfigured ? digest(JSON.stringify(roots)) : (data?.name ?? 'data')
  const found = document.read(
    defineQuery(`schema.${fingerprintOf(schema)}.${typing}.${source}`, () =>
      roots.map((root) => {
        if (!root) return []
        const { violations } = validate(root, schema, typing)
        return isConfigured && violations.length === 0 ? keysLacking(root, schema) : violations
      }),
    ),
  )
  return found.map((own, index) => own.flatMap((one) => withPath(one, kind, all[index]?.stated)))
}

/** To JSON Schema, `required` says nothing of what is no mapping. Whoever writes it means that it must be one. */
const keysLacking = (root: Value, schema: Schema): Violation[] =>
  root.type === 'mapping' || 'type' in schema.root
    ? []
    : validate(NO_KEYS, schema).violations.filter(({ fault }) => fault === 'required')

/** A key that only the path gives stands on no line, and can be neither added nor removed. */
function withPath(violation: Violation, { path }: Kind, stated: Value | undefined): Violation[] {
  const [key = ''] = violation.pointer
  if (!path?.keys.has(key) || fieldOf(stated, key)) return [violation]
  return ['required', 'unknown-key'].includes(violation.fault) ? [] : [{ ...violation, at: undefined }]
}
