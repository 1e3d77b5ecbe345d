import type { PresetListing } from '@agency-lint/engine/rules'

export const listing: PresetListing = {
  name: 'audit',
  description: 'A review ledger and a documentation registry',
  commands: [
    {
      name: 'audit',
      summary: 'Pick the files to review next, or record a review',
      load: async () => (await import('./commands.ts')).commands,
    },
  ],
  load: async () => (await import('./preset.ts')).preset,
  loadStarter: async () => (await import('./starter.ts')).starter,
}
