import type { Preset } from '@agency-lint/engine/rules'
import { checks, docsReport, settings } from '@agency-lint/rules-audit'
import { documentationKinds, reviewKind } from './kinds.ts'

export const preset: Preset = {
  checks,
  settings: [settings],
  reports: [docsReport],
  declare: (repo) => ({ kinds: [reviewKind(repo), ...documentationKinds(repo)] }),
}
