import type { PresetListing } from '@agency-lint/engine/rules'
import { hasAgentFiles } from './find.ts'

export const listing: PresetListing = {
  name: 'agents',
  description: 'What coding agents read: AGENTS.md, CLAUDE.md, rules, prompts, hooks and plugins',
  detect: hasAgentFiles,
  ratchet: ['AGENT.PATH', 'AGENT.IMPORT', 'AGENT.SCRIPT'],
  load: async () => (await import('./preset.ts')).preset,
}
