// What a kind's declaration says may be written: its keys, and the values of each.
import type { JsonSchema, Schema } from '../schema/schema.ts'
import { resolveRef } from '../schema/subschemas.ts'
import { isRecord, lookUp, toList, unique } from '../util/collections.ts'
import type { Kind } from './kind.ts'

export interface KeyInfo {
  key: string
  isRequired: boolean
  description: string | undefined
}

/** A schema, and all that it is composed of or refers to. */
function partsOf(given: unknown, whole: Schema, seen = new Set<unknown>()): JsonSchema[] {
  if (!isRecord(given) || seen.has(given)) return []
  seen.add(given)
  const inner = [given.allOf, given.anyOf, given.oneOf, given.items, resolveRef(given.$ref, whole)?.value]
  return [given, ...inner.flatMap((parts) => toList(parts)).flatMap((part) => partsOf(part, whole, seen))]
}

const topParts = (schema: Schema | undefined): JsonSchema[] => (schema ? partsOf(schema.root, schema) : [])
const propertiesIn = ({ properties }: JsonSchema): JsonSchema => (isRecord(properties) ? properties : {})

/** All that a schema says of one top-level key, or of its items. */
export const schemasOfKey = (schema: Schema | undefined, key: string): JsonSchema[] =>
  schema ? topParts(schema).flatMap((part) => partsOf(lookUp(propertiesIn(part), key), schema)) : []

export const descriptionOf = (schema: Schema | undefined, key: string): string | undefined =>
  schemasOfKey(schema, key)
    .map(({ description }) => description)
    .find((text) => typeof text === 'string')

export function declaredKeys(kind: Kind): KeyInfo[] {
  const parts = topParts(kind.schema)
  const required = parts.flatMap((part) => toList(part.required)).map(String)
  const sometimes = (kind.when ?? []).flatMap(({ schema }) => topParts(schema))
  const listed = [...parts, ...sometimes].flatMap((part) => [
    ...Object.keys(propertiesIn(part)),
    ...toList(part.required).map(String),
  ])
  // A preset may resolve more edge keys than it wants written in a kind.
  const edges = kind.typing === 'lenient' ? [] : Object.keys(kind.edges ?? {})
  return unique([...required, ...listed, ...edges, ...toList(kind.id), ...toList(kind.lifecycle?.key)]).map(
    (key) => ({ key, isRequired: required.includes(key), description: descriptionOf(kind.schema, key) }),
  )
}

const listedIn = (part: JsonSchema): string[] =>
  (part.type === 'boolean' ? [true, false] : [...toList(part.enum), ...toList(part.const)])
    .filter((value) => typeof value !== 'object')
    .map(String)

/** The only values that the schema lets a key have, if it lists them. */
export function allowedValues(schema: Schema | undefined, key: string): string[] | undefined {
  const parts = schemasOfKey(schema, key)
  const alternatives = parts.flatMap(({ anyOf, oneOf }) => [...toList(anyOf), ...toList(oneOf)])
  const isOpen = alternatives.some((part) => !isRecord(part) || listedIn(part).length === 0)
  const values = unique(parts.flatMap(listedIn))
  return isOpen || values.length === 0 ? undefined : values
}

/** The values to offer for a key. */
export function declaredValues({ schema, lifecycle }: Kind, key: string): string[] {
  const listed = schemasOfKey(schema, key).flatMap(listedIn)
  if (listed.length > 0 || lifecycle?.key !== key) return unique(listed)
  return unique([...(lifecycle.order ?? []).flat(), ...Object.entries(lifecycle.transitions ?? {}).flat(2)])
}
