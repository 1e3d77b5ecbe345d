import type { Check } from '@agency-lint/engine/rules'

export const agency: Check[] = []
