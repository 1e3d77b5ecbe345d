import { defineCheck, listOf, quote } from '@agency-lint/engine/rules'
import { boardAround, isOpen } from './boards.ts'
import { BOARD, task } from './examples.ts'
import { TASK_KIND } from './task.ts'

const plain = (status: string): string => status.toLowerCase().replace(/\s/g, '')

export default defineCheck({
  code: 'BACKLOG.STATUS',
  name: 'backlog/known-status',
  tier: 'advisory',
  docs: {
    summary: 'An open task’s `status` is one that the board’s config lists.',
    details:
      'Case and white space do not count, and `Draft` is always accepted. A config without `statuses` accepts any.',
    example: {
      given: BOARD,
      failing: task('task-1 - Paint', 'status: Completed'),
      passing: task('task-1 - Paint', 'status: Done'),
    },
  },
  each: ({ repo }) => repo.entries(TASK_KIND),
  *judge(entry, { repo }) {
    const [board, status] = [boardAround(entry.path, repo), entry.value('status')]
    if (!board?.statuses.length || !isOpen(entry.path, board) || status === undefined) return
    if (['Draft', ...board.statuses].map(plain).includes(plain(status))) return
    yield {
      message: `status is ${quote(status)}; it must be ${listOf(board.statuses.map(quote), 'or')}`,
      at: entry.at('status'),
      subject: status,
    }
  },
})
