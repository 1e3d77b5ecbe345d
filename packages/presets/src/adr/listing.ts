import type { PresetListing } from '@agency-lint/engine/rules'
import { findLogs } from '@agency-lint/rules-adr/logs'

export const adrListing: PresetListing = {
  name: 'adr',
  description: 'Decision logs in the MADR, Nygard, adr-tools and log4brains styles',
  detect: (tree, on) => findLogs(tree, on.includes('agency')).some(({ files }) => files.length > 0),
  // Not `adr/` alone: from inside `docs/adr`, that would make `docs` the root.
  rootMarks: ['.adr-dir', '.log4brains.yml', '{doc,docs}/{,architecture/}{adr,adrs,decisions}/*.md'],
  load: async () => (await import('./preset.ts')).preset,
}
