import { defineCheck } from '@agency-lint/engine/rules'
import { BOARD, task } from './examples.ts'
import { TASK_KIND } from './task.ts'

export default defineCheck({
  code: 'BACKLOG.ID',
  name: 'backlog/unique-id',
  tier: 'advisory',
  docs: {
    summary: 'The open and completed tasks of a board have different ids.',
    details:
      'Two branches that each add a task give both the next number. Case and leading zeros do not count, and an archived id may be used again.',
    example: {
      given: { ...BOARD, ...task('task-5 - Paint') },
      failing: task('task-5 - Refuel'),
      passing: task('task-6 - Refuel'),
    },
  },
  claims: [{ kind: TASK_KIND, faults: ['duplicate'] }],
})
