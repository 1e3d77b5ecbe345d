import type { Preset } from '@agency-lint/engine/rules'
import { checkPatterns, checks, settings } from '@agency-lint/rules-pipeline'
import { kindsOf } from './kinds.ts'

export const preset: Preset = {
  checks,
  settings: [settings],
  declare(repo) {
    // A bad pattern is refused at once, and not only when the first run is deployed.
    checkPatterns(repo)
    return { kinds: kindsOf(repo) }
  },
}
