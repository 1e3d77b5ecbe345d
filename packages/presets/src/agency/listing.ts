import type { PresetListing } from '@agency-lint/engine/rules'

const TASKS = 'tasks/[0-9][0-9][0-9]-*/task.md'

export const agencyListing: PresetListing = {
  name: 'agency',
  description: 'Tasks, prompts, research, skills and decisions in the agency layout',
  detect: (tree) =>
    (tree.hasFile('TASK.md') && tree.hasFile('tasks/readme.md')) ||
    tree.documents(TASKS).some(({ fields }) => fields.has('task_id')),
  rootMarks: [TASKS, 'tasks/readme.md'],
  load: async () => (await import('./preset.ts')).preset,
}
