import type { Check } from '@agency-lint/engine/rules'
import blockerCycle from './blocker-cycle.ts'
import blockerSuperseded from './blocker-superseded.ts'
import blockersMet from './blockers-met.ts'
import briefUnchanged from './brief-unchanged.ts'
import closedResearch from './closed-research.ts'
import doneTodo from './done-todo.ts'
import inlinePrompt from './inline-prompt.ts'
import statusChangeDated from './status-change-dated.ts'
import supersessionReciprocal from './supersession-reciprocal.ts'
import taskReopened from './task-reopened.ts'

export const checks: Check[] = [
  doneTodo,
  blockersMet,
  blockerSuperseded,
  blockerCycle,
  supersessionReciprocal,
  inlinePrompt,
  closedResearch,
  briefUnchanged,
  taskReopened,
  statusChangeDated,
]
