import { defineCheck } from '@agency-lint/engine/rules'
import { prompt, task } from '../examples.ts'

export default defineCheck({
  code: 'EDGE.KIND',
  name: 'linkage/wrong-kind',
  tier: 'advisory',
  docs: {
    summary: 'An edge names something of the kind that its key asks for.',
    details:
      'It takes the place of `linkage/dangling-edge` where the value is the name of something else: ' +
      'a task listed as a prompt, or a workspace that gives its own slug as the prompt it executes.',
    example: {
      given: { ...task('001-survey'), ...prompt('colours') },
      failing: task('002-paint', 'task_uses_prompts: [survey]'),
      passing: task('002-paint', 'task_uses_prompts: [colours]'),
    },
  },
  claims: [{ kind: 'governed', faults: ['wrong-kind'] }],
})
