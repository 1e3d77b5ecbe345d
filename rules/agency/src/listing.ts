import type { PresetListing } from '@agency-lint/engine/rules'

const TASKS = 'tasks/[0-9][0-9][0-9]-*/task.md'

export const listing: PresetListing = {
  name: 'agency',
  description: 'Tasks, prompts, research, skills and decisions in the agency layout',
  detect: (tree) =>
    (tree.hasFile('TASK.md') && tree.hasFile('tasks/readme.md')) ||
    tree.documents(TASKS).some(({ fields }) => fields.has('task_id')),
  rootMarks: [TASKS, 'tasks/readme.md'],
  ratchet: ['EDGE.KIND'],
  flags: [
    {
      name: 'check-body',
      description: 'agency preset: also check the shape of task and prompt sections',
      effect: 'opt-in',
    },
    {
      name: 'maintenance-bypass',
      description: 'agency preset: let old errors pass if open tasks plan to fix them',
      effect: 'defer',
    },
  ],
  commands: [
    { name: 'new', load: async () => (await import('./commands/new-commands.ts')).newCommands },
    { name: 'adr', load: async () => [(await import('./commands/synthesize-command.ts')).synthesizeCommand] },
    {
      name: 'message',
      summary: 'Check that a commit message declares a friction level (agency preset)',
      hook: { name: 'commit-msg', args: '"$1"' },
      load: async () => [(await import('./commands/message.ts')).messageCommand],
    },
  ],
  load: async () => (await import('./preset.ts')).preset,
  loadStarter: async () => (await import('./commands/starter.ts')).starter,
  loadConventions: async () => (await import('./conventions/index.ts')).conventions,
}
