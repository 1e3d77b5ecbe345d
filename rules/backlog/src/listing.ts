import type { PresetListing } from '@agency-lint/engine/rules'
import { boardConfigs } from './find.ts'

export const listing: PresetListing = {
  name: 'backlog',
  description: 'Boards of Backlog.md',
  detect: (tree) => boardConfigs(tree).length > 0,
  rootMarks: ['{,.}backlog/config.{yml,yaml}'],
  ratchet: ['BACKLOG.ID'],
  load: async () => (await import('./preset.ts')).preset,
}
