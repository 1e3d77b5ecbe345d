import type { PresetListing } from '@agency-lint/engine/rules'

export const adrListing: PresetListing = {
  name: 'adr',
  description: 'Decision logs in the MADR, Nygard, adr-tools and log4brains styles',
  load: async () => (await import('./preset.ts')).preset,
}
