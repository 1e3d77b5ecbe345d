import type { PresetListing } from '@agency-lint/engine/rules'

export const listing: PresetListing = {
  name: 'contracts',
  description: 'Closed schemas, permanent fixtures and notices between agents',
  load: async () => (await import('./preset.ts')).preset,
  loadStarter: async () => (await import('./starter.ts')).starter,
}
