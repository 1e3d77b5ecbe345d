import type { PresetListing } from '@agency-lint/engine/rules'

export const listing: PresetListing = {
  name: 'pipeline',
  description: 'JSON handed from stories to deployment',
  load: async () => (await import('./preset.ts')).preset,
  loadStarter: async () => (await import('./starter.ts')).starter,
}
