import type { Check } from '@agency-lint/engine/rules'
import frameworkDeclared from './framework-declared.ts'
import selfContained from './self-contained.ts'

export const checks: Check[] = [selfContained, frameworkDeclared]
