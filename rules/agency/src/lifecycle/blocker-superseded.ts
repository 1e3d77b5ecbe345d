import { defineCheck, stateOf } from '@agency-lint/engine/rules'
import { blockersOf, describeBlocker } from './blockers.ts'
import { task } from './examples.ts'

export default defineCheck({
  code: 'TASK.BLOCKER-SUPERSEDED',
  name: 'lifecycle/blocker-superseded',
  tier: 'advisory',
  docs: {
    summary: 'A task that is not closed waits for no `updated` task.',
    details:
      'The work has moved to the successors, and the task may need only some of them. ' +
      'A blocker that `lifecycle/blockers-met` reports is not reported again.',
    example: {
      given: {
        ...task('001-paint', 'updated', 'task_superseded_by: [wrap]'),
        ...task('002-wrap', 'open', 'task_supersedes: [paint]'),
      },
      failing: task('003-launch', 'open', 'task_blocked_by: [paint]'),
      passing: task('003-launch', 'open', 'task_blocked_by: [wrap]'),
    },
  },
  each: ({ repo }) =>
    repo.graph.nodes('task').filter(({ main }) => main?.state !== undefined && !main.isClosed),
  judge: (node, { repo }) =>
    blockersOf(node, repo)
      .filter((blocker) => stateOf(blocker.node) === 'updated' && !blocker.isDisregarded)
      .map((blocker) => ({
        path: blocker.edge.entry.path,
        message: `the task waits for ${describeBlocker(blocker, repo)}; name the successor that it needs in task_blocked_by instead`,
        at: blocker.edge.value,
        subject: blocker.edge.name,
      })),
})
