import { defineCheck } from '@agency-lint/engine/rules'
import { isBehind, LOG, readmesWithLog, readmeWith } from './assumptions.ts'

export default defineCheck({
  code: 'ASSUMPTION.LOG.STALE',
  name: 'structure/assumptions-current',
  tier: 'advisory',
  docs: {
    summary: 'A readme with an Assumptions Log is not older than the `task.md` beside it.',
    details: 'A task that has changed may rest on other assumptions. The two `updated` dates are compared.',
    example: {
      given: { 'tasks/001-paint/task.md': '---\nupdated: 2026-03-04\n---\n' },
      failing: readmeWith(`## ${LOG}\n\n(none)`, '2026-03-02'),
      passing: readmeWith(`## ${LOG}\n\n(none)`),
    },
  },
  each: readmesWithLog,
  *judge({ readme, task }) {
    if (!isBehind({ readme, task })) return
    const [own = '', tasks = ''] = [readme.value('updated'), task?.value('updated')]
    yield {
      message: `updated is ${own}, but that of task.md is ${tasks}; review the ${LOG}, then set the date`,
      at: readme.at('updated'),
      subject: 'updated',
    }
  },
})
