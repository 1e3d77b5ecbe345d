// JSON Schema ignores a keyword or a format that it does not know, so a misspelt one switches a rule off.
import { nearest, quote } from '../util/wording.ts'
import type { Schema } from './schema.ts'
import { APPLICATORS, filesOfSchema, SCHEMAS_BY_NAME, subschemasOf, type Subschema } from './subschemas.ts'

/** Those of drafts 07 and 2020-12, and the few more that ajv enforces. */
const KEYWORDS = [
  ...SCHEMAS_BY_NAME,
  ...APPLICATORS,
  ...`$schema $id $ref $anchor $dynamicRef $dynamicAnchor $recursiveRef $recursiveAnchor $vocabulary $comment
    type enum const multipleOf maximum exclusiveMaximum minimum exclusiveMinimum maxLength minLength pattern
    maxItems minItems uniqueItems maxContains minContains maxProperties minProperties required dependentRequired
    format contentEncoding contentMediaType title description default deprecated readOnly writeOnly examples
    nullable formatMaximum formatMinimum formatExclusiveMaximum formatExclusiveMinimum`.split(/\s+/),
]

const FORMATS =
  `date time date-time iso-time iso-date-time duration uri uri-reference uri-template url email hostname
  ipv4 ipv6 regex uuid json-pointer json-pointer-uri-fragment relative-json-pointer byte int32 int64 float double
  password binary iri iri-reference idn-email idn-hostname`.split(/\s+/)

export interface UnknownWord {
  path: string
  pointer: string[]
  message: string
}

export function unknownWordsIn(whole: Schema): UnknownWord[] {
  const parts = new Map<unknown, Subschema>(filesOfSchema(whole).map((part) => [part.schema, part]))
  for (const part of parts.values())
    for (const inner of subschemasOf(part, whole))
      if (!parts.has(inner.schema)) parts.set(inner.schema, inner)
  // Definitions may stand under any keyword, such as OpenAPI's `components`.
  const holdsSchemas = (path: string, pointer: readonly string[]): boolean =>
    [...parts.values()].some(
      (part) => part.path === path && pointer.every((step, index) => part.pointer[index] === step),
    )

  return [...parts.values()].flatMap(({ path, pointer: parent, schema }) =>
    Object.entries(schema).flatMap(([key, value]): UnknownWord[] => {
      const pointer = [...parent, key]
      if (key === 'format' && typeof value === 'string' && !FORMATS.includes(value))
        return [{ path, pointer, message: complaint('format', value, FORMATS) }]
      if (KEYWORDS.includes(key) || key.startsWith('x-') || holdsSchemas(path, pointer)) return []
      return [{ path, pointer, message: complaint('keyword', key, KEYWORDS) }]
    }),
  )
}

function complaint(what: 'keyword' | 'format', word: string, known: readonly string[]): string {
  const likely = nearest(word, known)
  const otherwise =
    what === 'keyword'
      ? 'put a key under properties, or start a keyword of your own with x-'
      : 'use a pattern'
  return `JSON Schema has no ${what} ${quote(word)}, so it checks nothing; ${likely ? `did you mean ${quote(likely)}?` : otherwise}`
}
