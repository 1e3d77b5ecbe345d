import type { PresetListing } from '@agency-lint/engine/rules'

export const listing: PresetListing = {
  name: 'team-board',
  description: 'A task board for agents in parallel worktrees',
  commands: [
    {
      name: 'push',
      summary: 'Keep agents from pushing to protected branches',
      hook: { name: 'pre-push', args: '"$@"' },
      load: async () => [(await import('./push-command.ts')).pushCommand],
    },
  ],
  load: async () => (await import('./preset.ts')).preset,
  loadStarter: async () => (await import('./starter.ts')).starter,
}
