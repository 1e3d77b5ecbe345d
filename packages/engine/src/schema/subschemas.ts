// Tells the parts of a schema that are schemas from those that are names or data, and follows references.
import { percentDecode } from '../markdown/destinations.ts'
import { isRecord, lookUp } from '../util/collections.ts'
import type { JsonSchema, Schema } from './schema.ts'

/** The keys below these are names, even where they are spelt like keywords. */
export const SCHEMAS_BY_NAME = [
  'properties',
  'patternProperties',
  'dependentSchemas',
  'dependencies',
  '$defs',
  'definitions',
]

/** Each holds one schema, or a list of them. */
export const APPLICATORS = [
  ...['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'],
  ...['items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains', 'contentSchema'],
  ...['additionalProperties', 'unevaluatedProperties', 'propertyNames'],
]

/** A part of what `loadSchema` gives, and where it is written. */
export interface Subschema {
  path: string
  pointer: readonly string[]
  /** What holds it: a keyword of the schema above it, or `$ref`. */
  keyword?: string
  schema: JsonSchema
}

export const jsonPointer = (steps: readonly string[]): string =>
  steps.map((step) => `/${step.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('')

export const stepsOf = (pointer: string, decode = (step: string) => step): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((step) => decode(step).replaceAll('~1', '/').replaceAll('~0', '~'))

/** The one form that `loadSchema` gives to every `$id` and, with a fragment, to every `$ref`. */
export const addressOf = (path: string): string =>
  `file:///${path.split('/').map(encodeURIComponent).join('/')}`

const pathAt = (address: unknown): string => percentDecode(String(address).replace(/^file:\/\/\/|#.*/g, ''))

/** The whole of each file, the root first. */
export const filesOfSchema = ({ root, referred = [] }: Schema): Subschema[] =>
  [root, ...referred].map((schema) => ({ path: pathAt(schema.$id), pointer: [], schema }))

/** A copy of `schema` in which each subschema directly below it is replaced. `true` and `false` stay. */
export function mapSubschemas(
  schema: JsonSchema,
  replace: (inner: JsonSchema, steps: string[]) => unknown,
): JsonSchema {
  const one = (value: unknown, ...steps: string[]): unknown =>
    isRecord(value) ? replace(value, steps) : value
  const below = (keyword: string, value: unknown): unknown => {
    if (SCHEMAS_BY_NAME.includes(keyword) && isRecord(value))
      return Object.fromEntries(
        Object.entries(value).map(([name, inner]) => [name, one(inner, keyword, name)]),
      )
    if (!APPLICATORS.includes(keyword)) return value
    return Array.isArray(value)
      ? value.map((inner, index) => one(inner, keyword, String(index)))
      : one(value, keyword)
  }
  return Object.fromEntries(
    Object.entries(schema).map(([keyword, value]) => [keyword, below(keyword, value)]),
  )
}

/** Those that are written directly inside `parent`, and the one that its `$ref` names. */
export function subschemasOf(parent: Subschema, whole: Schema): Subschema[] {
  const found: Subschema[] = []
  mapSubschemas(parent.schema, (schema, steps) =>
    found.push({ path: parent.path, pointer: [...parent.pointer, ...steps], keyword: steps[0], schema }),
  )
  const { path, pointer, value } = resolveRef(parent.schema.$ref, whole) ?? {}
  return path && pointer && isRecord(value)
    ? [...found, { path, pointer, keyword: '$ref', schema: value }]
    : found
}

/** What a `$ref` of a loaded schema names. */
export function resolveRef(
  ref: unknown,
  { root, referred = [] }: Schema,
): { path: string; pointer: string[]; value: unknown } | undefined {
  if (typeof ref !== 'string') return undefined
  const [address, fragment = ''] = ref.split('#')
  const pointer = stepsOf(fragment, percentDecode)
  const value = pointer.reduce<unknown>(
    (outer, step) => (outer instanceof Object ? lookUp(outer as Record<string, unknown>, step) : undefined),
    [root, ...referred].find(({ $id }) => $id === address),
  )
  return { path: pathAt(address), pointer, value }
}
