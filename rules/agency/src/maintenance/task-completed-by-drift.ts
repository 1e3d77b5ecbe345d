import { defineCheck } from '@agency-lint/engine/rules'
import { oldTask, reporting, STALENESS_DOCS } from './staleness.ts'

export default defineCheck({
  code: 'MAINT.STALE.COMPLETED_BY_DRIFT',
  name: 'maintenance/task-completed-by-drift',
  docs: {
    summary: 'An old task whose work is all there does not stay open.',
    details: `That is so when every box in its Todo section is ticked and every entry of its \`task_affects_paths\` exists. ${STALENESS_DOCS}`,
    example: {
      given: { 'TASK.md': 'Keep hull.txt up to date.\n', 'hull.txt': 'blue\n' },
      failing: oldTask('\n## Todo\n\n- [x] Sand it.\n- [x] Paint it.\n'),
      passing: oldTask('\n## Todo\n\n- [x] Sand it.\n- [ ] Paint it.\n'),
    },
  },
  ...reporting(
    'completed_by_drift',
    () =>
      'every Todo box is ticked and every path that it affects exists; close it as done, with an owner and a friction log',
  ),
})
