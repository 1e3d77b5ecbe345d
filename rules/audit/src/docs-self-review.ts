import { defineCheck, quote } from '@agency-lint/engine/rules'
import { DOC } from './documents.ts'
import { registry } from './examples.ts'

const nameKey = (name?: string): string | undefined => name?.trim().toLowerCase()

export default defineCheck({
  code: 'DOCS.SELF_REVIEW',
  name: 'audit/docs-self-review',
  tier: 'strict',
  docs: {
    summary: 'An `accepted` entry has a reviewer who is not its owner.',
    details:
      'The names are whatever the registry says, so this catches mistakes and is no security boundary.',
    example: {
      failing: registry('accepted, reviewer: builder'),
      passing: registry('accepted, reviewer: editor'),
    },
  },
  each: ({ repo }) =>
    repo.entries(DOC).filter((entry) => entry.state === 'accepted' && entry.knows('reviewer')),
  *judge(entry) {
    const reviewer = entry.value('reviewer')
    if (reviewer !== undefined && nameKey(reviewer) !== nameKey(entry.value('owner'))) return
    const fault = reviewer === undefined ? 'has no reviewer' : `its reviewer, ${reviewer}, is its owner`
    yield {
      message: `${quote(entry.fields.text('id') ?? '')} is accepted, but ${fault}; have someone other than the owner review it`,
      at: entry.at('reviewer'),
    }
  },
})
