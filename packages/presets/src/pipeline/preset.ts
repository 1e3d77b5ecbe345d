import type { Preset } from '@agency-lint/engine/rules'

export const preset: Preset = { checks: [] }
