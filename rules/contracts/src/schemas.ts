import {
  cycles,
  defineQuery,
  filesOfSchema,
  fingerprintOf,
  loadSchema,
  memoize,
  remember,
  schemaError,
  subschemasOf,
  UserError,
  type JsonSchema,
  type Repository,
  type Schema,
  type Subschema,
} from '@agency-lint/engine/rules'

type Loaded = { schema: Schema; error?: undefined } | { schema?: undefined; error: string }

/** The schemas under these describe the same value as the one that holds them. */
export const COMPOSING = [
  'allOf',
  'anyOf',
  'oneOf',
  'then',
  'else',
  '$ref',
  'dependentSchemas',
  'dependencies',
]

/** The schemas under these only ask a question of it. */
export const TESTING = ['if', 'not']

const loadedIn = memoize<Repository, Map<string, Loaded>>(() => new Map())

/** The schema in a file, with the files that it refers to, or why it cannot be used. */
export const schemaAt = (repo: Repository, path: string): Loaded =>
  remember(loadedIn(repo), path, () => {
    try {
      const schema = loadSchema(repo, path)
      // As a query, so that a run with unchanged schemas loads no compiler.
      const error = repo
        .document(path)
        ?.read(
          defineQuery(
            `contracts/error.${fingerprintOf(schema)}`,
            () => loopIn(schema) ?? schemaError(schema),
          ),
        )
      return error === undefined ? { schema } : { error: `the schema ${path} is not valid: ${error}` }
    } catch (error) {
      if (error instanceof UserError) return { error: error.message }
      throw error
    }
  })

/** The file of a schema and those that it refers to; `undefined` if it cannot be used. */
export function schemaFiles(repo: Repository, path: string | undefined): string[] | undefined {
  const schema = path === undefined ? undefined : schemaAt(repo, path).schema
  return schema && filesOfSchema(schema).map((file) => file.path)
}

/** Every subschema, the root first. One that is referred to is there again for each `$ref`. */
export function allPartsOf(whole: Schema): Subschema[] {
  const parts = filesOfSchema(whole)
  const entered = new Set<JsonSchema>()
  for (const part of parts) {
    if (!entered.has(part.schema)) parts.push(...subschemasOf(part, whole))
    entered.add(part.schema)
  }
  return parts
}

/** A schema that applies itself to the same value may compile, but validating with it never ends. */
function loopIn(whole: Schema): string | undefined {
  const appliedBy = (schema: JsonSchema): JsonSchema[] =>
    subschemasOf({ path: '', pointer: [], schema }, whole)
      .filter(({ keyword = '' }) => [...COMPOSING, ...TESTING].includes(keyword))
      .map((inner) => inner.schema)
  const schemas = allPartsOf(whole).map(({ schema }) => schema)
  return cycles(schemas, appliedBy).length > 0 ? 'a $ref leads back to itself' : undefined
}
