import { isOutside, type Starter } from '@agency-lint/engine/rules'
import { boardFiles, placesOf, settings } from './board.ts'

const TITLE = 'Split the work into tasks'
const SCOPE = { files_to_modify: [], acceptance_criteria: ['Each task lists the files that it may change'] }

export const starter: Starter = (repo) => {
  const { tasks, looseTasks } = placesOf(repo.optionsOf(settings))
  const [path, task] = looseTasks
    ? [looseTasks.replace('*', '001'), { id: 'task-001', title: TITLE, status: 'todo', ...SCOPE }]
    : [
        tasks.replace('*/task-*', 'team/task-001'),
        { id: '001', subject: TITLE, status: 'pending', blockedBy: [], metadata: SCOPE },
      ]
  // A board outside the repository is ClawTeam's to start.
  const isWanted = boardFiles(repo).size === 0 && !isOutside(path)
  return {
    files: isWanted ? { [path]: `${JSON.stringify(task, null, 2)}\n` } : {},
    next: `Each task is one file, at ${looseTasks ?? tasks}.`,
  }
}
