import { defineCheck } from '@agency-lint/engine/rules'
import { boardAround, isOpen } from './boards.ts'
import { BOARD, task } from './examples.ts'
import { TASK_KIND } from './task.ts'

export default defineCheck({
  code: 'BACKLOG.DEPENDENCY',
  name: 'backlog/target-exists',
  tier: 'advisory',
  docs: {
    summary: 'The parent and the dependencies of an open task are on the board.',
    details:
      'Any file or folder of the board that has the id will do, in the archive too. A value that is no id is left alone. ' +
      'The task may live on another branch, so `init` leaves this a warning.',
    example: {
      given: { ...BOARD, ...task('task-1 - Sand') },
      failing: task('task-2 - Paint', 'dependencies: [task-7]'),
      passing: task('task-2 - Paint', 'dependencies: [task-1]'),
    },
  },
  claims: [{ kind: TASK_KIND, faults: ['dangling'] }],
  judge({ path, faults }, { repo }) {
    const board = boardAround(path, repo)
    if (!board || !isOpen(path, board)) return []
    return faults.filter(({ entry, key = '', at }) => {
      const value = entry?.items(key).find(({ start }) => start === at?.start)
      const id = board.idOf(value?.text ?? '')
      return id !== undefined && !board.knownIds().has(id)
    })
  },
})
