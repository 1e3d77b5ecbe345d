import type { Check } from '@agency-lint/engine/rules'
import closedTaskHasLevel from './closed-task-has-level.ts'
import closedTaskHasLog from './closed-task-has-log.ts'
import highLevelFlagsGovernance from './high-level-flags-governance.ts'
import levelDeclared from './level-declared.ts'
import researchLevelMatchesLog from './research-level-matches-log.ts'
import updatedTaskHasRationale from './updated-task-has-rationale.ts'

export { LOG_KIND, readLog } from './log.ts'
export { judgeMessage } from './message.ts'
export { reportWith } from './report.ts'
export { levelDeclared }

export const agency: Check[] = [
  levelDeclared,
  closedTaskHasLog,
  closedTaskHasLevel,
  highLevelFlagsGovernance,
  updatedTaskHasRationale,
  researchLevelMatchesLog,
]
