import { defineCheck, defineQuery } from '@agency-lint/engine/rules'
import { logIn, logsOfTasks } from './log.ts'

const SIGNIFICANT = 2

const mentionsGovernance = defineQuery('friction/governance', ({ text }) => /governance/i.test(text))

export default defineCheck({
  code: 'FRICTION.GOVERNANCE',
  name: 'friction/high-level-flags-governance',
  tier: 'strict',
  docs: {
    summary: 'The log of a `done` task that reached FL2 or FL3 says what that means for governance.',
    details:
      'Serious friction usually points at a rule that is wrong or missing. The check looks for the word `governance`, in any case.',
    example: {
      given: { 'tasks/001-paint/task.md': '---\ntask_status: done\n---\n' },
      failing: { 'tasks/001-paint/friction-log.md': 'Highest Frustration Level: FL2\n' },
      passing: {
        'tasks/001-paint/friction-log.md':
          'Highest Frustration Level: FL2\n\nGovernance should say who books the dry dock.\n',
      },
    },
  },
  each: ({ repo }) => logsOfTasks(repo, ({ state }) => state === 'done'),
  *judge(log) {
    const { level = 0 } = logIn(log)
    if (level < SIGNIFICANT || log.read(mentionsGovernance)) return
    yield {
      message: `the log is FL${level}, but never mentions governance; say which governance rule should change, or that none has to`,
      subject: 'governance',
    }
  },
})
