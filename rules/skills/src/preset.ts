import { dirname, type Kind, type Preset } from '@agency-lint/engine/rules'
import descriptionCutOff from './description-cut-off.ts'
import duplicateName from './duplicate-name.ts'
import fileName from './file-name.ts'
import { findSkills } from './find.ts'
import frontmatter from './frontmatter.ts'
import misspeltKey from './misspelt-key.ts'
import nameFormat from './name-format.ts'
import nameMatchesFolder from './name-matches-folder.ts'
import { normaliseName } from './names.ts'
import referencedFile from './referenced-file.ts'
import requiredKey from './required-key.ts'
import size from './size.ts'
import { SKILL_KIND } from './skills.ts'
import { strictFrontmatter } from './strict-frontmatter.ts'
import valueTooLong from './value-too-long.ts'
import valueType from './value-type.ts'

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
}

export const preset: Preset = {
  checks: [
    frontmatter,
    requiredKey,
    nameFormat,
    nameMatchesFolder,
    duplicateName,
    valueTooLong,
    descriptionCutOff,
    valueType,
    misspeltKey,
    fileName,
    referencedFile,
    size,
  ],
  declare: () => ({ kinds: [SKILL] }),
  territory: (repo) => ({
    places: ['every SKILL.md'],
    // Also those that the agency preset takes, which are not passed over.
    known: findSkills(repo, false).map(({ path }) => path),
  }),
}
