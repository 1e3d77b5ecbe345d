import type { JsonSchema } from '../schema/schema.ts'

export interface OptionSpec<Value = unknown> {
  default: Value
  description: string
  /** What a config may give. By default, a value of the default's type; for a list, one of texts. */
  schema?: JsonSchema
  /** An environment variable that wins over the config. */
  variable?: string
}

export type OptionSpecs = Readonly<Record<string, OptionSpec>>

export type OptionValues<Specs extends OptionSpecs> = {
  readonly [Name in keyof Specs]: Specs[Name]['default']
}

/** A check, or a group of a preset's settings. */
export interface Configurable<Specs extends OptionSpecs = OptionSpecs> {
  readonly options?: Specs
}

/** Options that several checks share. A preset lists them, and a config gives them under `settings`. */
export const defineSettings = <Specs extends OptionSpecs>(options: Specs): Configurable<Specs> => ({
  options,
})

export function schemaOfOption({ default: value, schema }: OptionSpec): JsonSchema {
  if (schema) return schema
  return Array.isArray(value)
    ? { type: 'array', items: { type: 'string' } }
    : { type: value === undefined ? 'string' : typeof value }
}

export const defaultsOf = (specs: OptionSpecs = {}): Record<string, unknown> =>
  Object.fromEntries(Object.entries(specs).map(([name, spec]) => [name, spec.default]))
