import { defineCheck } from '@agency-lint/engine/rules'
import { KINDS } from './board.ts'
import { task } from './examples.ts'
import { dependenciesOf, isUnfinished, nameOf } from './tasks.ts'

export default defineCheck({
  code: 'TEAM.STARTED_EARLY',
  name: 'team-board/started-early',
  tier: 'strict',
  docs: {
    summary: 'No task is in progress or finished while one of its dependencies is unfinished.',
    details: 'ClawTeam lets an agent start a blocked task, which then builds on work that may still change.',
    example: {
      given: task('a1', { status: 'in_progress' }),
      failing: task('b2', { status: 'in_progress', blockedBy: ['a1'] }),
      passing: task('b2', { status: 'blocked', blockedBy: ['a1'] }),
    },
  },
  each: ({ repo }) =>
    repo.entries(KINDS.task).filter(({ state, isClosed }) => state === 'in_progress' || isClosed),
  *judge(entry, { repo }) {
    for (const { named, at } of dependenciesOf(entry, repo)) {
      if (!isUnfinished(named)) continue
      yield {
        message: `the task is ${entry.state ?? ''}, but its dependency ${nameOf(named)} is unfinished; finish that first, or drop the dependency`,
        at,
        subject: named.id,
      }
    }
  },
})
