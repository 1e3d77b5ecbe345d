// What a kind's declaration says may be written: its keys, and the values of each.
import {
  isRecord,
  lookUp,
  resolveRef,
  toList,
  unique,
  type JsonSchema,
  type Kind,
  type Schema,
} from '@agency-lint/engine'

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

const topParts = ({ schema }: Kind): JsonSchema[] => (schema ? partsOf(schema.root, schema) : [])
const propertiesIn = ({ properties }: JsonSchema): JsonSchema => (isRecord(properties) ? properties : {})

function schemasOf(kind: Kind, key: string): JsonSchema[] {
  const { schema } = kind
  return schema ? topParts(kind).flatMap((part) => partsOf(lookUp(propertiesIn(part), key), schema)) : []
}

export function keysOf(kind: Kind): KeyInfo[] {
  const parts = topParts(kind)
  const required = parts.flatMap((part) => toList(part.required)).map(String)
  const listed = parts.flatMap((part) => Object.keys(propertiesIn(part)))
  // A preset may resolve more edge keys than it wants written in a kind.
  const edges = kind.typing === 'lenient' ? [] : Object.keys(kind.edges ?? {})
  return unique([...required, ...listed, ...edges, ...toList(kind.id), ...toList(kind.lifecycle?.key)]).map(
    (key) => ({
      key,
      isRequired: required.includes(key),
      description: schemasOf(kind, key)
        .map(({ description }) => description)
        .find((text) => typeof text === 'string'),
    }),
  )
}

export function valuesOf(kind: Kind, key: string): string[] {
  const listed = schemasOf(kind, key).flatMap((part) =>
    part.type === 'boolean' ? [true, false] : [...toList(part.enum), ...toList(part.const)],
  )
  const states =
    kind.lifecycle?.key === key && listed.length === 0
      ? Object.entries(kind.lifecycle.transitions ?? {}).flat(2)
      : []
  return unique([...listed, ...states].filter((value) => typeof value !== 'object').map(String))
}
