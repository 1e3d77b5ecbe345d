import type { PresetListing } from '@agency-lint/engine/rules'
import { findSkills } from './find.ts'

export const listing: PresetListing = {
  name: 'skills',
  description: 'Agent skills, wherever they are kept',
  detect: (tree, on) => findSkills(tree, on.includes('agency')).length > 0,
  // Not `SKILL.md` alone: from inside a skill, that would make the skill the root.
  rootMarks: ['{,.*/}{skill,skills}/*/SKILL.md'],
  load: async () => (await import('./preset.ts')).preset,
}
