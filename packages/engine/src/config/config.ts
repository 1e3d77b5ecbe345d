// The config file's shape, as types and as the JSON Schema that checks it.
import { TIERS, type Tier } from '../checks/check.ts'
import type { Inventory, Together } from '../model/inventory.ts'
import type { JsonSchema } from '../schema/schema.ts'

export const CONFIG_FILES = ['agency-lint.yaml', 'agency-lint.yml', 'agency-lint.json']

export interface Config {
  extends?: string[]
  ignore?: string[]
  rules?: Record<string, Tier | ({ tier?: Tier } & Record<string, unknown>)>
  overrides?: { files: string[]; rules: Record<string, Tier> }[]
  comments?: boolean
  settings?: Record<string, Record<string, unknown>>
  kinds?: Record<string, KindConfig>
  inventories?: Inventory[]
  together?: Together[]
  plugins?: string[]
  remark?: (string | [string, unknown])[]
}

export interface KindConfig {
  files: string[]
  id?: string
  schema?: string | JsonSchema
  sections?: string[]
  siblings?: string[]
  edges?: Record<string, { to: string; inverse?: string; acyclic?: boolean }>
  lifecycle?: {
    key: string
    transitions?: Record<string, string[]>
    frozen?: { in: string[]; except?: string[] }
  }
  index?: string
}

const text = (description?: string): JsonSchema => ({ type: 'string', minLength: 1, description })
const texts = (description?: string): JsonSchema => ({ type: 'array', items: text(), description })
const table = (values: JsonSchema, description: string): JsonSchema => ({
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

const EDGE = closedObject(
  {
    to: text('The kind that the values name.'),
    inverse: text('The key in which the target must name this document back.'),
    acyclic: { type: 'boolean', description: 'No document may reach itself through this key.' },
  },
  ['to'],
)

const LIFECYCLE = closedObject(
  {
    key: text('The key that holds the state.'),
    transitions: table(texts(), 'The states that each state may move to.'),
    frozen: closedObject(
      { in: texts('The states in which a document may not change.'), except: texts('The keys that may.') },
      ['in'],
    ),
  },
  ['key'],
)

const KIND = closedObject(
  {
    files: texts('Globs of its Markdown, JSON, YAML or TOML files.'),
    id: text('The key by which other documents name it.'),
    schema: { type: ['string', 'object'], description: 'A JSON Schema for its keys, by path or inline.' },
    sections: texts('The level-2 headings that it must have.'),
    siblings: texts('Files that must stand beside it.'),
    edges: table(EDGE, 'The keys that name other documents.'),
    lifecycle: LIFECYCLE,
    index: text('The file that must link every one.'),
  },
  ['files'],
)

const RULE = {
  type: ['string', 'object'],
  if: { type: 'string' },
  then: { enum: TIERS },
  else: { properties: { tier: { enum: TIERS } } },
}

export const OVERRIDE_KEYS = {
  files: { ...texts('Globs of files and folders.'), minItems: 1 },
  rules: table({ enum: TIERS }, 'Tiers, by code, name or pack.'),
}

const OVERRIDE = closedObject(OVERRIDE_KEYS, ['files', 'rules'])

export const CONFIG_KEYS = {
  $schema: text(),
  extends: texts('The presets to use, in place of those that are detected.'),
  ignore: texts('Globs of files not to report on. They are still valid link targets.'),
  rules: table(RULE, 'Tiers and options, by code, name or pack.'),
  overrides: {
    type: 'array',
    description: 'Tiers for some files. They come after `rules`, and a later one wins.',
    items: OVERRIDE,
  },
  comments: { type: 'boolean', description: 'With false, no comment excuses a finding.' },
  settings: table({ type: 'object' }, 'Options of presets, by preset.'),
  kinds: table(KIND, 'Your own kinds of document.'),
  inventories: {
    type: 'array',
    description: 'Sections that must name exactly the files that match a glob.',
    items: closedObject(
      { in: text('The document.'), section: text('Words of the heading.'), lists: texts('Globs.') },
      ['in', 'section', 'lists'],
    ),
  },
  together: {
    type: 'array',
    description: 'Files that must change when others do.',
    items: closedObject({ when: texts('Globs.'), update: text('The file that must follow.') }, [
      'when',
      'update',
    ]),
  },
  plugins: texts('Modules that export a pack of checks. They run as code.'),
  remark: {
    type: 'array',
    description: 'remark-lint plugins, each a name or [name, options]. They run as code.',
    items: { type: ['string', 'array'], minItems: 1, maxItems: 2 },
  },
}
