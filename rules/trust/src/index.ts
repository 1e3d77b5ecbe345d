import type { Check } from '@agency-lint/engine/rules'
import doneTaskHasOwner from './done-task-has-owner.ts'

export const agency: Check[] = [doneTaskHasOwner]
