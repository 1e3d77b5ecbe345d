// The fields and moves of each record. Every value is text or a list of texts, and an empty one is `''`.
import { FILLED, matching, type JsonSchema, type Schema } from '@agency-lint/engine/rules'
import { LAYERS } from '../packages.ts'

export const ITEM_MOVES = {
  draft: ['planned', 'cancelled'],
  planned: ['in-progress', 'cancelled'],
  'in-progress': ['human-review', 'deferred', 'done', 'cancelled'],
  'human-review': ['in-progress', 'done', 'cancelled'],
  deferred: ['in-progress', 'cancelled'],
  done: [],
  cancelled: [],
}

export const FINDING_MOVES = {
  open: ['in-bucket', 'wont-fix'],
  'in-bucket': ['done', 'open'],
  'false-done': ['open', 'done'],
  done: ['false-done'],
  'wont-fix': [],
}

export const WORK_ID = /^\d+$/
export const FINDING_ID = /^F\d{3,}$/

const shaped = (title: string, pattern: RegExp): JsonSchema => matching(pattern.source, title)

function record(required: Record<string, JsonSchema>, optional: Record<string, JsonSchema> = {}): Schema {
  const unlessEmpty = Object.entries(optional).map(([key, schema]): [string, JsonSchema] => [
    key,
    { if: { const: '' }, else: schema },
  ])
  const properties = { ...required, ...Object.fromEntries(unlessEmpty) }
  return { root: { type: 'object', required: Object.keys(required), properties } }
}

const STAMP = shaped('a stamp written YYMMDD, YYMMDD-HHMM or YYMMDD-HHMMSS', /^\d{6}(-\d{4}(\d{2})?)?$/)
const VERSION = shaped(
  'a version such as 1.2.0 or v1.2.0',
  /^v?(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}(-[\dA-Za-z-]+(\.[\dA-Za-z-]+)*)?(\+[\dA-Za-z-]+(\.[\dA-Za-z-]+)*)?$/,
)

/** What an item and its plan share. */
const WORK = { workId: shaped('a whole number', WORK_ID), status: { enum: Object.keys(ITEM_MOVES) } }
const WORK_DETAILS = {
  packages: { type: 'array', items: FILLED },
  'target-version': VERSION,
  created: STAMP,
  updated: STAMP,
}

export const ITEM_SCHEMA = record(
  { ...WORK, type: { enum: ['spec', 'package', 'issue-bucket'] }, title: FILLED },
  { ...WORK_DETAILS, 'target-date': shaped('a day written YYMMDD', /^\d{6}$/) },
)

export const PLAN_SCHEMA = record({ ...WORK, type: { const: 'plan' } }, WORK_DETAILS)

export const FINDING_SCHEMA = record(
  {
    id: shaped('an F and three or more digits', FINDING_ID),
    title: FILLED,
    priority: { enum: ['P0', 'P1', 'P2', 'P3', 'P4'] },
    aspect: {
      enum: [
        'correctness',
        'reliability',
        'silent-failure',
        'api-surface',
        'latent-bug',
        'performance',
        'technical-debt',
        'documentation',
        'test-coverage',
        'feature',
      ],
    },
    status: { enum: Object.keys(FINDING_MOVES) },
  },
  { category: { enum: ['inert', 'surgical', 'behaviour-change', 'false-assurance'] } },
)

export const DECISION_SCHEMA = record({ status: { enum: ['draft', 'locked', 'superseded'] } })

export const MAP_ROW_SCHEMA = record({ package: FILLED, layer: { enum: LAYERS } })

export const INDEX_ROW_SCHEMA = record({}, { layer: { enum: LAYERS } })
