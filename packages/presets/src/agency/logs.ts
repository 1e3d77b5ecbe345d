import type { Preset } from '@agency-lint/engine/rules'

export const logs: Preset = { checks: [] }
