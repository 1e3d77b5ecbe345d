import { basename, defineCheck, quote } from '@agency-lint/engine/rules'
import { visibleFoldersIn } from './folders.ts'

export default defineCheck({
  code: 'STRUCT.TASK-NAME',
  name: 'structure/task-folder-name',
  tier: 'strict',
  docs: {
    summary: 'A folder in `tasks/` is named with three digits, a hyphen and a name.',
    details: 'Any other folder is no task: its `task.md` is not checked, and nothing can refer to it.',
    example: {
      failing: { 'tasks/paint/notes.md': '# Notes\n' },
      passing: { 'tasks/001-paint/notes.md': '# Notes\n' },
    },
  },
  each: ({ repo }) => visibleFoldersIn(repo, 'tasks'),
  *judge({ path }, { repo }) {
    if (repo.graph.nodeAround(path)?.kind.name === 'task') return
    yield {
      message: `${quote(basename(path))} is no name for a task folder; use three digits, a hyphen and a name, as in 001-first-task`,
    }
  },
})
