// What a kind's declaration says may be written: its keys, and the values of each.
import {
  isRecord,
  lookUp,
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
function partsOf(
  given: unknown,
  home: JsonSchema,
  whole: Schema,
  seen = new Set<unknown>(),
): { part: JsonSchema; home: JsonSchema }[] {
  if (!isRecord(given) || seen.has(given)) return []
  seen.add(given)
  const composed = [given.allOf, given.anyOf, given.oneOf, given.items].flatMap((parts) => toList(parts))
  const [address, pointer = ''] = typeof given.$ref === 'string' ? given.$ref.split('#') : []
  const file =
    address === ''
      ? home
      : [whole.root, ...(whole.referred ?? [])].find(({ $id }) => address !== undefined && $id === address)
  const target = pointer
    .split('/')
    .slice(1)
    .reduce<unknown>((value, step) => (isRecord(value) ? value[step] : undefined), file)
  return [
    { part: given, home },
    ...composed.flatMap((inner) => partsOf(inner, home, whole, seen)),
    ...(file ? partsOf(target, file, whole, seen) : []),
  ]
}

const topParts = ({ schema }: Kind): ReturnType<typeof partsOf> =>
  schema ? partsOf(schema.root, schema.root, schema) : []
const propertiesIn = ({ properties }: JsonSchema): JsonSchema => (isRecord(properties) ? properties : {})

function schemasOf(kind: Kind, key: string): JsonSchema[] {
  const { schema } = kind
  return topParts(kind)
    .flatMap(({ part, home }) => (schema ? partsOf(lookUp(propertiesIn(part), key), home, schema) : []))
    .map(({ part }) => part)
}

export function keysOf(kind: Kind): KeyInfo[] {
  const parts = topParts(kind).map(({ part }) => part)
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
