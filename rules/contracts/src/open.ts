import {
  defineCheck,
  fieldOf,
  filesOfSchema,
  jsonPointer,
  remember,
  subschemasOf,
  valueAt,
  type Repository,
  type Schema,
  type Subschema,
} from '@agency-lint/engine/rules'
import { contractsOf } from './contracts.ts'
import { schema, SCHEMA, TICKET } from './examples.ts'
import { allPartsOf, COMPOSING, schemaAt, TESTING } from './schemas.ts'

const DEFINING = ['$defs', 'definitions']

export default defineCheck({
  code: 'CONTRACT.OPEN',
  name: 'contracts/open',
  tier: 'strict',
  docs: {
    summary: "Each part of a contract's schema that has `properties` rejects unknown fields.",
    details:
      'An open object lets a misspelt or unannounced field through. It is closed by `additionalProperties: false` or, ' +
      'except in draft 07, by `unevaluatedProperties: false`: on itself, or on a schema that composes it through `allOf`, `anyOf`, ' +
      '`oneOf`, `then`, `else`, `dependentSchemas` or `$ref`. A definition must be closed wherever it is used. What is under `if` or `not` is exempt.',
    example: {
      given: TICKET,
      failing: { [SCHEMA]: '{\n  "properties": { "code": { "type": "string" } }\n}\n' },
      passing: { [SCHEMA]: schema('"code": { "type": "string" }') },
    },
  },
  each: ({ repo }) => openPartsByFile(repo),
  *judge({ path, open }, { repo }) {
    for (const [place, pointer] of open) {
      const value = valueAt(repo.document(path)?.data.root, pointer)
      yield {
        message: `the object at ${place || 'the root (#)'} accepts unknown fields; give it "additionalProperties": false`,
        at: fieldOf(value, 'properties') ?? value,
      }
    }
  },
})

/** One part may be shared by several contracts, and is reported once. */
function openPartsByFile(repo: Repository): { path: string; open: Map<string, readonly string[]> }[] {
  const schemas = contractsOf(repo).flatMap(({ schema: path }) => (path && schemaAt(repo, path).schema) || [])
  const parts = schemas.map((whole) => ({ whole, all: allPartsOf(whole) }))
  const used = new Set(
    parts.flatMap(({ all }) => all.filter(({ keyword }) => keyword === '$ref').map(placeOf)),
  )
  const files = new Map<string, Map<string, readonly string[]>>()
  const openIn = (path: string): Map<string, readonly string[]> =>
    remember(files, path, () => new Map<string, readonly string[]>())
  for (const { whole, all } of parts) {
    for (const { path } of filesOfSchema(whole)) openIn(path)
    // A definition is judged where it is used, and so by itself only if it is used nowhere.
    const unused = all.filter((part) => DEFINING.includes(part.keyword ?? '') && !used.has(placeOf(part)))
    for (const { path, pointer } of openParts([...all.slice(0, 1), ...unused], whole))
      openIn(path).set(jsonPointer(pointer), pointer)
  }
  return [...files].map(([path, open]) => ({ path, open }))
}

const placeOf = ({ path, pointer }: Subschema): string => `${path}#${jsonPointer(pointer)}`

function* openParts(starts: Subschema[], whole: Schema): Iterable<Subschema> {
  const knowsUnevaluated = !/draft-0\d/.test(String(whole.root.$schema))
  const seen = new Set<string>()
  const queue = starts.map((part) => ({ part, isInClosed: false }))
  for (const { part, isInClosed } of queue) {
    const { properties, additionalProperties, unevaluatedProperties } = part.schema
    const isClosed =
      isInClosed || additionalProperties === false || (knowsUnevaluated && unevaluatedProperties === false)
    const visit = `${String(isClosed)} ${placeOf(part)}`
    if (seen.has(visit)) continue
    seen.add(visit)
    if (properties && !isClosed) yield part
    for (const inner of subschemasOf(part, whole)) {
      const { keyword = '' } = inner
      if (![...TESTING, ...DEFINING].includes(keyword))
        queue.push({ part: inner, isInClosed: isClosed && COMPOSING.includes(keyword) })
    }
  }
}
