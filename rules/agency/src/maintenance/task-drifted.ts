import { defineCheck, listOf, quote } from '@agency-lint/engine/rules'
import { oldTask, reporting, STALENESS_DOCS } from './staleness.ts'

const CLOSE = 'close it as updated, with task_superseded_by and a friction log'

export default defineCheck({
  code: 'MAINT.STALE.DRIFTED',
  name: 'maintenance/task-drifted',
  docs: {
    summary: 'An old open task has no successor, and the links in its plan still work.',
    details: `A link in the Plan section no longer works if its target is gone, or is in a folder of the setting \`retiredFolders\`. ${STALENESS_DOCS}`,
    example: {
      given: {
        'TASK.md': 'Keep hull.txt up to date.\n',
        ...oldTask('\n## Plan\n\n1. Pick from the [colours](colours.md).\n'),
      },
      failing: {},
      passing: { 'tasks/001-paint/colours.md': '# Colours\n' },
    },
  },
  ...reporting('drifted', ({ successors, deadLinks: [first, ...more] }) => {
    if (successors.length > 0 || !first) return `is superseded by ${listOf(successors)}; ${CLOSE}`
    const others = more.length > 0 ? ` and ${more.length} more` : ''
    return `its plan links to what is gone or retired (${quote(first.url)}${others}); fix the plan, or file a successor and ${CLOSE}`
  }),
})
