import type { Preset } from '@agency-lint/engine/rules'
import { checks, settings } from '@agency-lint/rules-contracts'
import { kindsOf } from './kinds.ts'

export const preset: Preset = { checks, settings: [settings], declare: (repo) => ({ kinds: kindsOf(repo) }) }
