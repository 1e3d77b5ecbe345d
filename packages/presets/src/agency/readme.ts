import type { Preset } from '@agency-lint/engine/rules'

export const readme: Preset = { checks: [] }
