import { defineCheck } from '@agency-lint/engine/rules'
import { task } from './examples.ts'

export default defineCheck({
  code: 'TASK.BLOCKER-CYCLE',
  name: 'lifecycle/blocker-cycle',
  tier: 'strict',
  docs: {
    summary: 'No task waits for itself through `task_blocked_by`.',
    details:
      'None of such tasks could ever start. Each member of the loop is reported, whatever its status; a task that only waits for one of them is not.',
    example: {
      given: task('002-launch', 'open', 'task_blocked_by: [paint]'),
      failing: task('001-paint', 'open', 'task_blocked_by: [launch]'),
      passing: task('001-paint', 'open'),
    },
  },
  claims: [{ kind: 'task', faults: ['cycle'] }],
})
