import { defineCheck } from '@agency-lint/engine/rules'
import { DECLARATION } from './levels.ts'
import { logIn, logsOfTasks } from './log.ts'

export default defineCheck({
  code: 'FRICTION.LEVEL',
  name: 'friction/closed-task-has-level',
  tier: 'strict',
  docs: {
    summary: 'The friction log of a closed task has a level.',
    details:
      'Without one the log cannot be counted or followed up. Any mention of FL0 to FL3 is enough here; ' +
      '`FR.B.4` asks for a proper declaration.',
    example: {
      given: { 'tasks/001-paint/task.md': '---\ntask_status: done\n---\n' },
      failing: { 'tasks/001-paint/friction-log.md': 'All went well.\n' },
      passing: { 'tasks/001-paint/friction-log.md': 'Highest Frustration Level: FL0\n' },
    },
  },
  each: ({ repo }) => logsOfTasks(repo, ({ isClosed }) => isClosed),
  *judge(log) {
    if (logIn(log).level !== undefined) return
    yield {
      message: `the task is closed, but its log has no level; add a line such as ${DECLARATION}, with FL0 to FL3`,
    }
  },
})
