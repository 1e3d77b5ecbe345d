import type { PresetListing } from '@agency-lint/engine/rules'

export const skillsListing: PresetListing = {
  name: 'skills',
  description: 'Agent skills, wherever they are kept',
  load: async () => (await import('./preset.ts')).preset,
}
