// The pieces that the config's JSON Schema is made of.
import type { JsonSchema } from '../schema/schema.ts'

export const text = (description?: string): JsonSchema => ({ type: 'string', minLength: 1, description })
export const flag = (description: string): JsonSchema => ({ type: 'boolean', description })
export const listWith = (items: JsonSchema, description?: string): JsonSchema => ({
  type: 'array',
  items,
  description,
})
export const texts = (description?: string): JsonSchema => listWith(text(), description)
export const table = (values: JsonSchema, description: string): JsonSchema => ({
  type: 'object',
  additionalProperties: values,
  description,
})

export const closedObject = (
  properties: Record<string, JsonSchema>,
  required: string[] = [],
): JsonSchema => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
})
