import type { Check } from '@agency-lint/engine/rules'
import behavioral from './behavioral.ts'
import doneTaskHasOwner from './done-task-has-owner.ts'
import governance from './governance.ts'
import recommendTask from './recommend-task.ts'
import schema from './schema.ts'

export const checks: Check[] = [schema, behavioral, governance, recommendTask, doneTaskHasOwner]
