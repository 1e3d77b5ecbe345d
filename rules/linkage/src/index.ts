import type { Check } from '@agency-lint/engine/rules'
import danglingEdge from './dangling-edge.ts'

export const general: Check[] = [danglingEdge]

export const agency: Check[] = []
