// Shorthand for the JSON Schemas of presets.
import type { JsonSchema } from './schema.ts'

export const TEXT: JsonSchema = { type: 'string' }
export const FILLED: JsonSchema = { type: 'string', minLength: 1 }
export const DAY: JsonSchema = { type: 'string', format: 'date' }
export const BOOLEAN: JsonSchema = { type: 'boolean' }

export const list = (items: JsonSchema, minItems = 0): JsonSchema => ({ type: 'array', items, minItems })

export const TEXTS = list(TEXT)

/** `title` says in words what the pattern asks for. */
export const matching = (pattern: string, title: string): JsonSchema => ({ type: 'string', pattern, title })

/** A key that ends in `?` is optional. */
export const record = (fields: Readonly<Record<string, JsonSchema>>): JsonSchema => ({
  type: 'object',
  properties: Object.fromEntries(
    Object.entries(fields).map(([key, shape]) => [key.replace(/\?$/, ''), shape]),
  ),
  required: Object.keys(fields).filter((key) => !key.endsWith('?')),
})
