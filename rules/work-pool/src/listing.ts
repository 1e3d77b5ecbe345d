import type { PresetListing } from '@agency-lint/engine/rules'

export const listing: PresetListing = {
  name: 'work-pool',
  description: 'A registry of work items, with plans, findings and package context',
  load: async () => (await import('./preset.ts')).preset,
  loadStarter: async () => (await import('./starter.ts')).starter,
}
