import { defineCheck, defineQuery, sectionIn, select } from '@agency-lint/engine/rules'
import { logsOfTasks } from './log.ts'

const SECTION = 'Supersession Rationale'

const hasRationale = defineQuery(
  'friction/rationale',
  ({ tree }) => select(sectionIn(tree, SECTION)?.blocks ?? [], 'paragraph').length > 0,
)

export default defineCheck({
  code: 'FRICTION.RATIONALE',
  name: 'friction/updated-task-has-rationale',
  tier: 'advisory',
  docs: {
    summary: 'The log of an `updated` task has a `## Supersession Rationale` section with text in it.',
    details: 'Whoever takes up the successor needs to know why the first plan was given up.',
    example: {
      given: { 'tasks/001-paint/task.md': '---\ntask_status: updated\n---\n' },
      failing: { 'tasks/001-paint/friction-log.md': 'FL0\n' },
      passing: {
        'tasks/001-paint/friction-log.md':
          'FL0\n\n## Supersession Rationale\n\nThe hull is to be wrapped instead.\n',
      },
    },
  },
  each: ({ repo }) => logsOfTasks(repo, ({ state }) => state === 'updated'),
  *judge(log) {
    if (log.read(hasRationale)) return
    yield {
      message: `the task is updated, but its log does not say why; write a paragraph under "## ${SECTION}"`,
    }
  },
})
