import type { Preset } from '@agency-lint/engine/rules'
import docsEntry from './docs-entry.ts'
import docsGap from './docs-gap.ts'
import { docsReport } from './docs-report.ts'
import docsSelfReview from './docs-self-review.ts'
import docsSpec from './docs-spec.ts'
import docsState from './docs-state.ts'
import docsUnlisted from './docs-unlisted.ts'
import fixed from './fixed.ts'
import { documentationKinds, reviewKind } from './kinds/index.ts'
import ledger from './ledger.ts'
import orphan from './orphan.ts'
import overdue from './overdue.ts'
import { settings } from './settings.ts'
import { territory } from './territory.ts'
import time from './time.ts'

export const preset: Preset = {
  checks: [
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
  ],
  settings: [settings],
  reports: [docsReport],
  declare: (repo) => ({ kinds: [reviewKind(repo), ...documentationKinds(repo)] }),
  territory,
}
