import { list, matching, type Schema } from '@agency-lint/engine/rules'
import { STATES } from '../documents.ts'

const TEXT = matching('\\S', 'some text')
const TEXTS = list(TEXT)

export const reviewSchema = (categories: readonly string[]): Schema => ({
  root: {
    required: ['path', 'category', 'reviewedAt', 'blob'],
    additionalProperties: false,
    properties: {
      path: TEXT,
      category: { enum: categories },
      reviewedAt: {
        type: 'string',
        title: 'a time in UTC such as 2026-03-05T08:00:00Z',
        pattern: '^\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?Z$',
        format: 'date-time',
      },
      blob: matching('^[\\da-fA-F]{40}([\\da-fA-F]{24})?$', "git's id of the content, 40 or 64 hex digits"),
    },
  },
})

export const DOC_SCHEMA: Schema = {
  root: {
    required: ['id', 'path', 'type', 'owner', 'state'],
    properties: {
      id: TEXT,
      path: TEXT,
      type: TEXT,
      owner: TEXT,
      state: { enum: STATES },
      reviewer: { type: ['string', 'null'] },
    },
  },
}

export const SPEC_SCHEMA: Schema = {
  root: {
    type: 'object',
    required: ['sections'],
    properties: {
      sections: {
        type: 'array',
        items: {
          type: 'object',
          required: ['heading'],
          properties: { heading: TEXT, aliases: TEXTS, code: { type: 'boolean' } },
        },
      },
      criteria: TEXTS,
    },
  },
}
