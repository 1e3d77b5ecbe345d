import type { Check } from '@agency-lint/engine/rules'
import docsEntry from './docs-entry.ts'
import docsGap from './docs-gap.ts'
import docsSelfReview from './docs-self-review.ts'
import docsSpec from './docs-spec.ts'
import docsState from './docs-state.ts'
import docsUnlisted from './docs-unlisted.ts'
import fixed from './fixed.ts'
import ledger from './ledger.ts'
import orphan from './orphan.ts'
import overdue from './overdue.ts'
import time from './time.ts'

export { docsReport } from './docs-report.ts'
export { DOC, SPEC, STATES } from './documents.ts'
export { markedLedger } from './marking.ts'
export { nextToReview } from './queue.ts'
export { REVIEW } from './reviews.ts'
export { placesOf, scopeOf, settings } from './settings.ts'
export { ledger as ledgerCheck }

export const checks: Check[] = [
  ledger,
  time,
  orphan,
  overdue,
  fixed,
  docsEntry,
  docsState,
  docsGap,
  docsUnlisted,
  docsSpec,
  docsSelfReview,
]
