// The config's JSON Schema as editors need it: with every name of a preset, check, option and setting.
import {
  AUTO,
  closedObject,
  CONFIG_KEYS,
  groupBy,
  OVERRIDE_KEYS,
  packOf,
  schemaOfOption,
  selectorsOf,
  TIERS,
  unique,
  type Check,
  type Configurable,
  type JsonSchema,
  type Policy,
} from '@agency-lint/engine'
import { PRESETS } from '@agency-lint/host'

export const SCHEMA_FILE = '.agency-lint.schema.json'

const TIER = { $ref: '#/definitions/tier' }

function optionsOf(owners: readonly Configurable[]): Record<string, JsonSchema> {
  const specs = owners.flatMap(({ options = {} }) => Object.entries(options))
  return Object.fromEntries(
    specs.map(([name, spec]) => [
      name,
      { ...schemaOfOption(spec), description: spec.description, default: spec.default },
    ]),
  )
}

function ruleSchema(selector: string, checks: readonly Check[]): JsonSchema {
  const isPack = checks.some((check) => packOf(check) === selector)
  const description = isPack
    ? `Every check of the pack ${selector}.`
    : checks.map(({ docs }) => docs.summary).join(' ')
  const options = optionsOf(checks)
  return Object.keys(options).length > 0
    ? { description, anyOf: [TIER, closedObject({ tier: TIER, ...options })] }
    : { description, allOf: [{ $ref: '#/definitions/rule' }] }
}

/** As in a lint run, a key may be left empty, and a single text stands for a list of one. */
function lenient(schema: JsonSchema): JsonSchema {
  const {
    type,
    items,
    properties,
    additionalProperties: others,
    then,
    else: otherwise,
  } = schema as Record<string, JsonSchema | undefined> & { type?: unknown }
  if (then && otherwise) return { ...schema, then: lenient(then), else: lenient(otherwise) }
  if (type === 'array') {
    const single = items?.type === 'string' ? items : undefined
    return {
      ...single,
      ...schema,
      type: ['array', 'null', ...(single ? ['string'] : [])],
      items: items && lenient(items),
    }
  }
  if (type !== 'object') return schema
  return {
    ...schema,
    type: ['object', 'null'],
    properties:
      properties &&
      Object.fromEntries(
        Object.entries(properties).map(([key, value]) => [key, lenient(value as JsonSchema)]),
      ),
    additionalProperties: others && lenient(others),
  }
}

/** `policy` adds the checks of its plugins. */
export async function configSchema(policy: Policy): Promise<string> {
  const listings = await Promise.all(
    PRESETS.map(async (listing) => ({ ...listing, preset: await listing.load() })),
  )
  const named = listings.filter(({ always }) => !always)
  const checks = unique([
    ...listings.flatMap(({ preset }) => preset.checks),
    ...policy.rules.map(({ check }) => check),
  ])
  const selections = checks.flatMap((check) => selectorsOf(check).map((selector) => ({ selector, check })))
  const rules = [...groupBy(selections, ({ selector }) => selector)].map(
    ([selector, selected]) =>
      [
        selector,
        ruleSchema(
          selector,
          selected.map(({ check }) => check),
        ),
      ] as const,
  )
  const plugins = policy.loaded.filter(
    ({ name, preset }) => preset.settings && !named.some((one) => one.name === name),
  )
  const settings = [...named, ...plugins.map((plugin) => ({ ...plugin, description: undefined }))].map(
    ({ name, description, preset }) =>
      [name, { description, ...closedObject(optionsOf(preset.settings ?? [])) }] as const,
  )
  const presets = {
    type: 'string',
    // A path or a package has one of these marks, and a misspelt preset seldom does.
    pattern: `^(${[AUTO, ...named.map(({ name }) => name)].join('|')})$|[./@-]`,
    examples: [AUTO, ...named.map(({ name }) => name)],
  }

  const tiers = closedObject(Object.fromEntries(rules.map(([selector]) => [selector, TIER])))
  const override = closedObject({ ...OVERRIDE_KEYS, rules: { ...OVERRIDE_KEYS.rules, ...tiers } }, [
    'files',
    'rules',
  ])

  const config = closedObject({
    ...CONFIG_KEYS,
    extends: { ...CONFIG_KEYS.extends, items: presets },
    settings: { ...CONFIG_KEYS.settings, ...closedObject(Object.fromEntries(settings)) },
    rules: { ...CONFIG_KEYS.rules, ...closedObject(Object.fromEntries(rules)) },
    overrides: { ...CONFIG_KEYS.overrides, items: override },
  })
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    $comment: 'Written by `agency-lint init`. Run that again after an upgrade.',
    ...lenient(config),
    definitions: { tier: { enum: TIERS }, rule: { anyOf: [TIER, closedObject({ tier: TIER })] } },
  }
  return `${JSON.stringify(schema)}\n`
}
