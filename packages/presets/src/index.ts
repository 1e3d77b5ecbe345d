import type { PresetListing } from '@agency-lint/engine/rules'
import { adrListing } from './adr/listing.ts'
import { agencyListing } from './agency/listing.ts'
import { skillsListing } from './skills/listing.ts'

/** Only these listings are loaded at start-up. */
export const PRESETS: readonly PresetListing[] = [
  {
    name: 'general',
    description: 'Links, waivers, unreadable files, and what a config declares',
    always: true,
    load: async () => (await import('./general.ts')).preset,
  },
  agencyListing,
  adrListing,
  skillsListing,
  {
    name: 'contracts',
    description: 'Closed schemas, permanent fixtures and notices between agents',
    load: async () => (await import('./contracts/preset.ts')).preset,
  },
  {
    name: 'team-board',
    description: 'A task board for agents in parallel worktrees',
    load: async () => (await import('./team-board/preset.ts')).preset,
  },
  {
    name: 'work-pool',
    description: 'A registry of work items, with plans, findings and package context',
    load: async () => (await import('./work-pool/preset.ts')).preset,
  },
  {
    name: 'audit',
    description: 'A review ledger and a documentation registry',
    load: async () => (await import('./audit/preset.ts')).preset,
  },
  {
    name: 'pipeline',
    description: 'JSON handed from stories to deployment',
    load: async () => (await import('./pipeline/preset.ts')).preset,
  },
]
