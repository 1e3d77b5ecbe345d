import { defineCheck } from '@agency-lint/engine/rules'
import { dialectOf } from './board.ts'
import { task } from './examples.ts'
import { dependenciesOf, isUnfinished, nameOf, tasksNamedIn, unfinishedTasks } from './tasks.ts'

export default defineCheck({
  code: 'TEAM.STUCK',
  name: 'team-board/stuck',
  tier: 'advisory',
  docs: {
    summary:
      'A blocked task still waits for something, and a task that another `blocks` has it in `blockedBy`.',
    details:
      'ClawTeam does not act on `blocks`, so only `blockedBy` holds a task back. Finished tasks are exempt.',
    example: {
      given: task('a1', { status: 'completed' }),
      failing: task('b2', { status: 'blocked', blockedBy: ['a1'] }),
      passing: task('b2', { status: 'pending' }),
    },
  },
  each: ({ repo }) => unfinishedTasks(repo),
  *judge(entry, { repo }) {
    const key = dialectOf(repo).dependencies
    const finished = dependenciesOf(entry, repo).filter(({ named }) => named.isClosed)
    if (
      entry.state === 'blocked' &&
      entry.knows(key) &&
      finished.length > 0 &&
      finished.length === entry.items(key).length
    ) {
      yield {
        message:
          'the task is blocked, but all of its dependencies are finished; change its status, or name what it waits for',
        at: entry.at('status'),
      }
    }
    for (const { named } of tasksNamedIn(entry, 'blocks', repo)) {
      const waits = dependenciesOf(named, repo).some((dependency) => dependency.named === entry)
      if (waits || !isUnfinished(named) || !named.knows(key)) continue
      yield {
        path: named.path,
        message: `${nameOf(entry)} says that it blocks this task, which has no effect; add it to ${key} here`,
        at: named.at(key),
      }
    }
  },
})
