import type { Preset } from '@agency-lint/engine/rules'

export const decisions: Preset = { checks: [] }
