// What a schema says around a rule that was broken: why it applies, and what the value is for.
import type { ErrorObject } from 'ajv'
import { isRecord, lookUp, toList, unique } from '../util/collections.ts'
import { listOf } from '../util/wording.ts'
import type { Violation } from './violation.ts'

export function contextOf(
  error: ErrorObject,
  failedIfs: readonly ErrorObject[],
): Pick<Violation, 'because' | 'description'> {
  const { missingProperty, property } = error.params as { missingProperty?: string; property?: string }
  const { parentSchema, instancePath, keyword } = error
  const isOfValue = instancePath !== '' && !keyword.endsWith('Properties')
  const own =
    missingProperty === undefined ? isOfValue && parentSchema : propertyOf(parentSchema, missingProperty)
  const description = isRecord(own) && typeof own.description === 'string' ? own.description : undefined
  const conditions = failedIfs.filter((other) => isBranchOf(other, error)).flatMap(conditionOf)
  const because = listOf(unique([...conditions, ...(property === undefined ? [] : [`${property} is given`])]))
  return { ...(because && { because }), ...(description && { description }) }
}

const propertyOf = (schema: unknown, key: string): unknown =>
  isRecord(schema) && isRecord(schema.properties) ? lookUp(schema.properties, key) : undefined

function isBranchOf(condition: ErrorObject, error: ErrorObject): boolean {
  const { failingKeyword } = condition.params as { failingKeyword: string }
  const branch: unknown = condition.parentSchema?.[failingKeyword]
  // Below a reference, ajv starts the path anew.
  const starts = [condition.schemaPath.replace(/if$/, failingKeyword), isRecord(branch) && branch.$ref]
  return (
    `${error.instancePath}/`.startsWith(`${condition.instancePath}/`) &&
    starts.some((start) => typeof start === 'string' && error.schemaPath.startsWith(`${start}/`))
  )
}

/** The keys that an `if` looks at, with the values that they have. */
function conditionOf({ schema, data }: ErrorObject): string[] {
  return isRecord(data)
    ? keysIn(schema).map((key) => {
        const value = lookUp(data, key)
        return `${key} is ${value === undefined ? 'absent' : typeof value === 'string' ? value : JSON.stringify(value)}`
      })
    : []
}

function keysIn(schema: unknown): string[] {
  if (!isRecord(schema)) return []
  const { properties, required, allOf, anyOf, oneOf, not } = schema
  return [
    ...Object.keys(isRecord(properties) ? properties : {}),
    ...toList(required).map(String),
    ...[allOf, anyOf, oneOf, not].flatMap((parts) => toList(parts)).flatMap(keysIn),
  ]
}
