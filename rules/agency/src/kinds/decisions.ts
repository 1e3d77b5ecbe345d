// The decision records of the agency layout, declared for the general mechanisms.
import {
  basename,
  DAY,
  matching,
  TEXT,
  type Default,
  type JsonSchema,
  type Kind,
  type Schema,
} from '@agency-lint/engine/rules'
import { CORE_KEYS } from '@agency-lint/rules-frontmatter'
import { CORE_DEFAULTS } from './defaults.ts'

const SLUG = /^\d{4}-[a-z\d-]+$/
export const RETIRED = ['Superseded', 'Deprecated']
export const FROZEN_STATES = ['Accepted', ...RETIRED]
export const OPEN_ONCE_RETIRED = ['status', 'updated', 'adr_supersedes', 'adr_superseded_by']

const ID = matching('^ADR-\\d{4}$', 'an id such as ADR-0007')
const optionalList = (items: JsonSchema): JsonSchema => ({ type: ['array', 'null'], items })

const SCHEMA: Schema = {
  root: {
    type: 'object',
    required: [...CORE_KEYS, 'adr_id', 'adr_status'],
    properties: {
      type: { enum: ['adr'] },
      status: { enum: ['draft', 'active', 'archived'] },
      slug: matching(SLUG.source, 'four digits, a hyphen, then lower-case letters, digits and hyphens'),
      summary: { type: 'string', maxLength: 240 },
      created: DAY,
      updated: DAY,
      adr_id: ID,
      adr_status: { enum: ['Proposed', ...FROZEN_STATES] },
      adr_supersedes: optionalList(ID),
      adr_superseded_by: optionalList(ID),
      adr_tags: optionalList(TEXT),
      adr_owner: TEXT,
    },
  },
}

const SLUG_FROM_NAME: Default = {
  value: ({ path }) => SLUG.exec(basename(path).slice(0, -'.md'.length))?.[0],
}

export const ADR: Kind = {
  name: 'adr',
  family: 'record',
  label: 'record',
  files: ['decisions/*.md', '!decisions/[Rr][Ee][Aa][Dd][Mm][Ee].md'],
  schema: SCHEMA,
  defaults: { ...CORE_DEFAULTS, slug: SLUG_FROM_NAME },
  sections: [
    'Context and Problem Statement',
    'Decision Drivers',
    'Considered Options',
    'Decision Outcome',
    'Consequences',
  ],
  id: 'adr_id',
  firstStandsForName: true,
  edges: {
    adr_supersedes: { to: 'adr', inverse: 'adr_superseded_by', acyclic: true },
    adr_superseded_by: { to: 'adr', inverse: 'adr_supersedes' },
  },
  lifecycle: {
    key: 'adr_status',
    transitions: { Proposed: FROZEN_STATES, Accepted: RETIRED },
    frozen: {
      in: FROZEN_STATES,
      except: ['adr_status', ...OPEN_ONCE_RETIRED],
      neverFixed: true,
    },
  },
}
