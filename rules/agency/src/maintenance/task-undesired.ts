import { defineCheck } from '@agency-lint/engine/rules'
import { oldTask, reporting, STALENESS_DOCS } from './staleness.ts'

export default defineCheck({
  code: 'MAINT.STALE.NO_LONGER_DESIRABLE',
  name: 'maintenance/task-undesired',
  docs: {
    summary: 'An old open task is still asked for by a root spec.',
    details:
      'One of the files in the setting `rootSpecs` must contain its `slug` or an entry of its `task_affects_paths`, exactly as written. ' +
      STALENESS_DOCS,
    example: {
      given: oldTask(),
      failing: { 'TASK.md': 'Keep the deck dry.\n' },
      passing: { 'TASK.md': 'Keep hull.txt up to date.\n' },
    },
  },
  ...reporting('no_longer_desirable', (_, task) => {
    if (!task.knows('slug') || !task.knows('task_affects_paths')) return undefined
    // What a task spawns must exist once it is closed.
    const hasPlans = ['task_spawns_prompts', 'task_spawns_research'].some(
      (key) => task.values(key).length > 0,
    )
    const needs = hasPlans
      ? 'a notes.md, a friction log and only what exists in task_spawns_*'
      : 'a notes.md and a friction log'
    return `no root spec mentions its slug or a path that it affects; close it as abandoned, with ${needs}, or mention it in the spec that needs it`
  }),
})
