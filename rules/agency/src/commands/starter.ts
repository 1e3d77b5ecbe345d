import type { Starter } from '@agency-lint/engine'
import { render } from './render.ts'
import { TASKS_INDEX } from './scaffolds.ts'

export const starter: Starter = (repo) => ({
  files: { 'tasks/readme.md': render(repo, TASKS_INDEX) },
  next: 'Start a task with `agency-lint new task --slug SLUG --summary TEXT`.',
})
