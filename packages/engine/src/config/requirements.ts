// The schema, sections, siblings and forbidden text of a kind, or of one of its conditions.
import { UserError } from '../errors.ts'
import type { Requirements } from '../model/kind.ts'
import { schemaError } from '../schema/compile.ts'
import { loadSchema } from '../schema/load.ts'
import { fingerprintOf, type JsonSchema, type Schema } from '../schema/schema.ts'
import type { RequirementsConfig } from './kind-config.ts'
import type { Origin } from './origin.ts'

export function requirementsFrom(config: RequirementsConfig, kind: string, origin: Origin): Requirements {
  const { schema, sections, siblings, forbid } = config
  const { list, ordered } =
    !sections || Array.isArray(sections) ? { list: sections, ordered: false } : sections
  return {
    schema: schema ? schemaFrom(schema, kind, origin.at('schema')) : undefined,
    sections: list,
    isOrdered: ordered,
    siblings,
    forbid: forbid?.map((given, index) => {
      const rule = typeof given === 'string' ? { text: given } : given
      return { ...rule, text: origin.at('forbid', index, 'text').pattern(rule.text) }
    }),
  }
}

function schemaFrom(given: string | JsonSchema, kind: string, origin: Origin): Schema {
  const { layer } = origin
  try {
    const schema =
      typeof given === 'string'
        ? loadSchema(layer.home.tree, layer.resolve(given))
        : loadSchema(layer.home.tree, layer.document?.path ?? '', given)
    const error = layer.remember(`schema-error.${fingerprintOf(schema)}`, () => schemaError(schema))
    if (error)
      throw new UserError(
        `the schema ${typeof given === 'string' ? given : `of ${kind}`} is not valid: ${error}`,
      )
    return schema
  } catch (error) {
    throw error instanceof UserError ? origin.error(error.message) : error
  }
}
