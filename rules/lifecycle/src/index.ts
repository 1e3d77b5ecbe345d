import type { Check } from '@agency-lint/engine/rules'
import doneTodo from './done-todo.ts'

export const general: Check[] = []

export const agency: Check[] = [doneTodo]
