import type { PresetListing } from '@agency-lint/engine/rules'
import { agentPaths } from './find.ts'

export const listing: PresetListing = {
  name: 'agents',
  description: 'What coding agents read: AGENTS.md, CLAUDE.md, rules, prompts, hooks and plugins',
  detect: (tree) => agentPaths(tree).length > 0,
  ratchet: ['AGENT.PATH', 'AGENT.IMPORT', 'AGENT.SCRIPT'],
  load: async () => (await import('./preset.ts')).preset,
}
