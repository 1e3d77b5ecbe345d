import type { PresetListing } from '@agency-lint/engine/rules'
import { specPaths } from './find.ts'

export const listing: PresetListing = {
  name: 'specs',
  description: 'Specifications and task lists of spec-kit, Kiro and OpenSpec',
  detect: (tree) => specPaths(tree).length > 0,
  rootMarks: ['.specify/*/*', '.kiro/specs/*/tasks.md', 'openspec/specs/*/spec.md'],
  ratchet: ['SPEC.NUMBER', 'SPEC.TASK_ID'],
  load: async () => (await import('./preset.ts')).preset,
}
