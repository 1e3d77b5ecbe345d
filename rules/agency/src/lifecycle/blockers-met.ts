import { defineCheck, stateOf } from '@agency-lint/engine/rules'
import { blockersOf, describeBlocker } from './blockers.ts'
import { task } from './examples.ts'

export default defineCheck({
  code: 'TASK.BLOCKED',
  name: 'lifecycle/blockers-met',
  tier: 'strict',
  docs: {
    summary: 'A task is `in_progress` or `done` only once all in its `task_blocked_by` are met.',
    details:
      'A blocker is met when it is `done`, or is `updated` and all its successors are met. ' +
      'An `abandoned` one is never met, and neither is a loop of successors.',
    example: {
      given: task('002-launch', 'in_progress', 'task_blocked_by: [paint]'),
      failing: task('001-paint', 'open'),
      passing: task('001-paint', 'done'),
    },
  },
  each: ({ repo }) => repo.graph.nodes('task'),
  judge: (node, { repo }) =>
    blockersOf(node, repo)
      .filter(({ isDisregarded }) => isDisregarded)
      .map((blocker) => ({
        path: blocker.edge.entry.path,
        message: `the task is ${stateOf(node) ?? ''}, but waits for ${describeBlocker(blocker, repo)}; finish that work first, or take it out of task_blocked_by`,
        at: blocker.edge.value,
        subject: blocker.edge.name,
      })),
})
