import { defineCheck, quote } from '@agency-lint/engine/rules'
import { DOC, pathOf } from './documents.ts'
import { registry } from './examples.ts'

export default defineCheck({
  code: 'DOCS.GAP',
  name: 'audit/docs-gap',
  tier: 'advisory',
  docs: {
    summary: 'No document of the registry is still `missing`.',
    details: 'The registry lists what ought to exist. This keeps each gap, and who owes it, in sight.',
    example: { failing: registry('missing'), passing: { ...registry('draft'), 'README.md': '# Quay\n' } },
  },
  each: ({ repo }) => repo.entries(DOC),
  *judge(entry) {
    if (entry.state !== 'missing') return
    const path = pathOf(entry)
    yield {
      message: `${path ? quote(path) : 'a document'} is missing; ${entry.value('owner') ?? 'its owner'} is to write it`,
      at: entry.span,
      subject: path,
    }
  },
})
