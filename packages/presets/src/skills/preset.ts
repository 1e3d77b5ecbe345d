import { dirname, type Kind, type Preset } from '@agency-lint/engine/rules'
import { normaliseName, SKILL_KIND, strictFrontmatter, wild } from '@agency-lint/rules-skills'
import { findSkills } from '@agency-lint/rules-skills/find'

const SKILL: Kind = {
  name: SKILL_KIND,
  label: 'skill',
  files: (repo) => findSkills(repo, repo.policy.presets.has('agency')),
  data: strictFrontmatter,
  id: 'name',
  normalise: normaliseName,
  // The folder above the skill's own. A skill at the root has no siblings.
  scope: ({ path }) => (dirname(path) === '.' ? path : dirname(dirname(path))),
  ownsLinks: true,
  routes: [
    { faults: ['unreadable'], by: 'skills/frontmatter' },
    { faults: ['duplicate'], by: 'skills/duplicate-name' },
  ],
}

export const preset: Preset = { checks: wild, declare: () => ({ kinds: [SKILL] }) }
