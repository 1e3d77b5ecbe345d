import { defineCheck } from '@agency-lint/engine/rules'
import { task } from './examples.ts'

export default defineCheck({
  code: 'TEAM.DEP',
  name: 'team-board/dep',
  tier: 'strict',
  docs: {
    summary: 'Each dependency of a task is another task of its team, and none leads in a circle.',
    details: 'ClawTeam accepts an unknown blocker, and the task then waits for ever.',
    example: {
      given: task('a1'),
      failing: task('b2', { blockedBy: ['a2'] }),
      passing: task('b2', { blockedBy: ['a1'] }),
    },
  },
  claims: [{ kind: 'board-file', faults: ['dangling', 'cycle'] }],
})
