import type { Check } from '@agency-lint/engine/rules'
import doneTodo from './done-todo.ts'
import frozen from './frozen.ts'
import transition from './transition.ts'

export const general: Check[] = [transition, frozen]

export const agency: Check[] = [doneTodo]
