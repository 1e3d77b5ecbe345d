// A kind as a config or a plugin writes it: as types, and as the JSON Schema that checks it.
import { TIERS, type Tier } from '../checks/check.ts'
import type { SectionRule } from '../model/kind.ts'
import type { JsonSchema } from '../schema/schema.ts'
import { closedObject, flag, listWith, table, text, texts } from './shapes.ts'

export interface KindConfig extends RequirementsConfig {
  files?: string[]
  path?: string
  metadata?: 'frontmatter' | 'body' | 'none'
  id?: string
  edges?: Record<string, EdgeConfig>
  mentions?: { pattern: string; to: string[]; external?: string; files?: string[] }[]
  lifecycle?: {
    key: string
    order?: string[][]
    transitions?: Record<string, string[]>
    frozen?: { in: string[]; except?: string[] }
  }
  when?: (RequirementsConfig & { if: Record<string, string[]>; tier?: Tier })[]
  index?: string
  template?: string
}

export interface RequirementsConfig {
  schema?: string | JsonSchema
  sections?: (string | SectionRule)[] | { list: (string | SectionRule)[]; ordered?: boolean }
  siblings?: string[]
  forbid?: (string | { text: string; section?: string; message?: string })[]
}

export interface EdgeConfig {
  to: string[]
  inverse?: string
  acyclic?: boolean
  split?: string
  match?: string
  by?: 'path'
  external?: string
  atLeast?: boolean
}

/** Text, or a mapping that has `key`. An item such as `- Step 1: plan` is text, whatever YAML makes of it. */
const textOr = (key: string, more: Record<string, JsonSchema>): JsonSchema => ({
  if: { type: 'object', anyOf: [{ required: [key] }, { minProperties: 2 }] },
  then: closedObject(more, [key]),
  else: text(),
})

const SECTIONS = listWith(
  textOr('name', {
    name: text('The heading.'),
    level: { type: 'integer', minimum: 1, maximum: 6, description: 'The level of the heading, if not 2.' },
    optional: flag('It may be left out.'),
  }),
)

const REQUIREMENTS = {
  schema: { type: ['string', 'object'], description: 'A JSON Schema for its keys, by path or inline.' },
  sections: {
    description: 'The headings that it must have.',
    if: { type: 'object' },
    then: closedObject({ list: SECTIONS, ordered: flag('Those that it has stand in this order.') }, ['list']),
    else: SECTIONS,
  },
  siblings: texts('Files that must stand beside it.'),
  forbid: listWith(
    textOr('text', {
      text: text('A regular expression.'),
      section: text('The one section in which it is forbidden.'),
      message: text('What to do about it.'),
    }),
    'Patterns that no line of the body may match outside code blocks.',
  ),
}

const TARGETS = { ...texts('The kind or kinds that are named.'), minItems: 1 }
const EXTERNAL = text('A regular expression for what names nothing here, and is not followed.')

const EDGE = closedObject(
  {
    to: TARGETS,
    inverse: text('The key in which the target must name this document back.'),
    acyclic: flag('No document may reach itself through this key.'),
    split: text('A separator inside one value.'),
    match: text('A regular expression whose first group is the id.'),
    by: { enum: ['path'], description: "The value is the path of a target's file or folder." },
    external: EXTERNAL,
    atLeast: flag("The target's state is not earlier in lifecycle.order than this document's."),
  },
  ['to'],
)

const MENTION = closedObject(
  {
    pattern: text('A regular expression whose first group is the id.'),
    to: TARGETS,
    external: EXTERNAL,
    files: texts("Globs of the text files to search, in place of the kind's own."),
  },
  ['pattern', 'to'],
)

const LIFECYCLE = closedObject(
  {
    key: text('The key that holds the state.'),
    order: listWith(texts(), 'The states from the earliest on. Those in an inner list are level.'),
    transitions: table(texts(), 'The states that each state may move to.'),
    frozen: closedObject(
      { in: texts('The states in which a document may not change.'), except: texts('The keys that may.') },
      ['in'],
    ),
  },
  ['key'],
)

const WHEN = closedObject(
  {
    if: {
      ...table({ ...texts(), minItems: 1 }, 'Keys, each with the values that it may have.'),
      minProperties: 1,
    },
    ...REQUIREMENTS,
    tier: { enum: TIERS, description: "The tier of this kind's findings on these documents." },
  },
  ['if'],
)

export const KIND = closedObject({
  files: texts('Globs of its Markdown, JSON, YAML or TOML files.'),
  path: text('The path of each, with keys in it: text/{id:number}-{slug}.md.'),
  metadata: { enum: ['frontmatter', 'body', 'none'], description: 'Where a document states its keys.' },
  id: text('The key by which other documents name it.'),
  ...REQUIREMENTS,
  edges: table(EDGE, 'The keys that name other documents.'),
  mentions: listWith(MENTION, 'Ids in prose, which must name a document.'),
  lifecycle: LIFECYCLE,
  when: listWith(WHEN, 'More rules for the documents whose keys have certain values.'),
  index: text('The file that must link every one.'),
  template: text('The file that `agency-lint new` starts from.'),
})
