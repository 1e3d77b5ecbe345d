import { defineCheck, withoutFix } from '@agency-lint/engine/rules'
import { task } from './examples.ts'

export default defineCheck({
  code: 'TASK.SUPERSESSION',
  name: 'lifecycle/supersession-reciprocal',
  tier: 'strict',
  docs: {
    summary: '`task_superseded_by` and `task_supersedes` mirror each other.',
    details: 'The task that lacks the entry is reported. A number that several tasks share is not followed.',
    example: {
      given: task('001-paint', 'updated', 'task_superseded_by: [wrap]'),
      failing: task('002-wrap', 'open'),
      passing: task('002-wrap', 'open', 'task_supersedes: [paint]'),
    },
  },
  claims: [{ kind: 'task', faults: ['inverse'] }],
  judge: ({ faults }) => faults.filter(({ edge }) => edge?.target).map(withoutFix),
})
