import { defineCheck } from '@agency-lint/engine/rules'

export default defineCheck({
  code: 'FRICTION.LOG',
  name: 'friction/closed-task-has-log',
  tier: 'strict',
  docs: {
    summary: 'A task that is `done`, `updated` or `abandoned` has a `friction-log.md` in its folder.',
    details:
      'The log is how the next task learns what slowed this one down. Write one even if nothing did: ' +
      'a level in a commit message does not stand in for it.',
    example: {
      given: { 'tasks/001-paint/task.md': '---\ntask_status: done\n---\n' },
      failing: {},
      passing: { 'tasks/001-paint/friction-log.md': 'Highest Frustration Level: FL0\n' },
    },
  },
  claims: [{ kind: 'task', faults: ['sibling'], keys: ['friction-log.md'] }],
  judge: ({ faults }) =>
    faults.map((fault) => ({
      ...fault,
      message: fault.message.replace(
        /add it$/,
        () => `start it with agency-lint new friction-log ${fault.path} --level LEVEL`,
      ),
    })),
})
