import { defineCheck, quote } from '@agency-lint/engine/rules'
import { FARES, ledger } from './examples.ts'
import { keyOf, reviewsOf } from './reviews.ts'

export default defineCheck({
  code: 'AUDIT.ORPHAN',
  name: 'audit/orphan',
  tier: 'advisory',
  docs: {
    summary: 'Every record of the ledger covers a file in scope.',
    details:
      'A record whose path is gone passes to a file in scope that has its blob and no record in that category, if there is exactly one. So a plain rename keeps its reviews.',
    example: { given: ledger({}), failing: {}, passing: FARES },
  },
  each: ({ repo }) => reviewsOf(repo).map((review) => ({ path: review.entry.path, review })),
  *judge({ review: { entry, path, category, blob, file } }, { repo }) {
    const isGone = !repo.hasFile(path)
    if (file !== undefined || (isGone && blob === undefined)) return
    yield {
      message: `the ${category} review of ${quote(path)} covers nothing, as that file is ${isGone ? 'gone' : 'not in scope'}; delete the line`,
      at: entry.span,
      subject: keyOf(category, path),
    }
  },
})
