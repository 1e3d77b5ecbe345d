import { defineCheck } from '@agency-lint/engine/rules'
import { frontmatterExample, TASK } from '../examples.ts'

export default defineCheck({
  code: 'FM.PRIORITY',
  name: 'frontmatter/task-priority',
  tier: 'advisory',
  docs: {
    summary: '`task_priority` is `P0`, `P1`, `P2` or `P3`.',
    details: 'A task with another priority is missed by whoever picks work by these four.',
    example: frontmatterExample(TASK, 'task_priority: high', 'task_priority: P1'),
  },
  claims: [{ kind: 'governed', faults: ['enum'], keys: ['task_priority'] }],
})
