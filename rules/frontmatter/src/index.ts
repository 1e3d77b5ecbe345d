import type { Check } from '@agency-lint/engine/rules'

export const general: Check[] = []

export const agency: Check[] = []
