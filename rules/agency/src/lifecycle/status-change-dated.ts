import { defineCheck, revisionsOf, setValue } from '@agency-lint/engine/rules'
import { task } from './examples.ts'

export default defineCheck({
  code: 'TASK.UPDATED-DATE',
  name: 'lifecycle/status-change-dated',
  tier: 'advisory',
  docs: {
    summary: 'When a task’s `task_status` changes, so does its `updated`.',
    details: 'A date that is today’s already need not change.',
    fix: 'Sets `updated` to today.',
    example: {
      base: task('001-paint', 'open', 'updated: 2026-01-12'),
      failing: task('001-paint', 'done', 'updated: 2026-01-12'),
      passing: task('001-paint', 'done', 'updated: 2026-03-05'),
    },
  },
  each: ({ repo }) =>
    revisionsOf('task', repo).flatMap(({ before, after }) =>
      after ? { path: after.path, before, after } : [],
    ),
  *judge({ before, after }, { repo: { today } }) {
    const updated = after.value('updated')
    if (before.state === undefined || after.state === undefined || before.state === after.state) return
    if (updated === undefined || updated !== before.value('updated') || updated >= today) return
    yield {
      message: `task_status moved from ${before.state} to ${after.state}, but updated is still ${updated}; set it to ${today}`,
      at: after.at('updated'),
      fix: {
        title: 'set updated to today',
        key: 'updated',
        splices: () => setValue(after.document, 'updated', today),
      },
    }
  },
})
