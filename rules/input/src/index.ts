import type { Check } from '@agency-lint/engine/rules'
import encoding from './encoding.ts'
import limit from './limit.ts'

export const general: Check[] = [encoding, limit]
