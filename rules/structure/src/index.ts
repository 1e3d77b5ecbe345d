import type { Check } from '@agency-lint/engine/rules'
import requiredFiles from './required-files.ts'

export const general: Check[] = [requiredFiles]

export const agency: Check[] = []
