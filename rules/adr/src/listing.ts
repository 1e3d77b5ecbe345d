import type { PresetListing } from '@agency-lint/engine/rules'
import { findLogs } from './standalone/logs.ts'

export const listing: PresetListing = {
  name: 'adr',
  description: 'Decision logs in the MADR, Nygard, adr-tools and log4brains styles',
  detect: (tree, on) =>
    findLogs(tree, on.includes('agency')).some(({ files, unread }) => files.length + unread.length > 0),
  // Not `adr/` alone: from inside `docs/adr`, that would make `docs` the root.
  rootMarks: ['.adr-dir', '.log4brains.yml', '{doc,docs}/{,architecture/}{adr,adrs,decisions}/*.md'],
  commands: [
    { name: 'new', load: async () => [(await import('./commands/new.ts')).newCommand] },
    {
      name: 'adr',
      summary: 'Validate decision records, or write their rules into AGENTS.md',
      load: async () => [(await import('./commands/validate.ts')).validateCommand],
    },
  ],
  load: async () => (await import('./preset.ts')).preset,
  loadStarter: async () => (await import('./starter.ts')).starter,
  loadConventions: async () => (await import('./conventions.ts')).conventions,
}
