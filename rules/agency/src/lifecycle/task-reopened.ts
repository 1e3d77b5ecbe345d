import { defineCheck } from '@agency-lint/engine/rules'
import { task } from './examples.ts'

export default defineCheck({
  code: 'TASK.REOPENED',
  name: 'lifecycle/task-reopened',
  tier: 'advisory',
  docs: {
    summary:
      'A task that was closed at the base revision does not go back to `open`, `in_progress` or `blocked`.',
    details:
      'Other tasks may have started because it was `done`, `updated` or `abandoned`. Every other move is allowed.',
    example: {
      base: task('001-paint', 'done'),
      failing: task('001-paint', 'open'),
      passing: task('002-repaint', 'open'),
    },
  },
  // A state that the repository's ontology adds gives a way round, which makes the move a skip.
  claims: [{ kind: 'task', faults: ['transition', 'skipped'] }],
  judge: ({ faults }) =>
    faults.map(({ entry, related, at }) => ({
      message: `task_status moved from ${related?.[0]?.state ?? ''} back to ${entry?.state ?? ''}; leave the task closed, and start a new one for the rest`,
      at,
    })),
})
