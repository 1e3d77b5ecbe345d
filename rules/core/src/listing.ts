import type { PresetListing } from '@agency-lint/engine/rules'

export const listing: PresetListing = {
  name: 'general',
  description: 'Links, waivers, unreadable files, and what a config declares',
  always: true,
  // Advisory by default, since most repositories have some broken links. A hook is there to stop new ones.
  ratchet: ['LINK.FILE', 'LINK.ANCHOR'],
  load: async () => (await import('./preset.ts')).preset,
}
