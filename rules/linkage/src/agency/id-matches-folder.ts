import { basename, defineCheck, dirname, quote } from '@agency-lint/engine/rules'
import { task } from '../examples.ts'

export default defineCheck({
  code: 'TASK.ID',
  name: 'linkage/id-matches-folder',
  tier: 'strict',
  docs: {
    summary: 'A task’s `task_id` is the three digits of its folder.',
    details: 'They are compared as text, so `2` is not `002`.',
    example: { failing: task('002-paint', 'task_id: "020"'), passing: task('002-paint', 'task_id: "002"') },
  },
  each: ({ repo }) => repo.entries('task'),
  *judge(entry) {
    const id = entry.value('task_id')
    const number = basename(dirname(entry.path)).slice(0, 3)
    if (id === undefined || id === number) return
    yield {
      message: `task_id is ${quote(id)}, but the folder's number is ${number}; write ${quote(number)}, or rename the folder`,
      at: entry.at('task_id'),
      subject: id,
    }
  },
})
