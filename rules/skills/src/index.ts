import type { Check } from '@agency-lint/engine/rules'
import descriptionCutOff from './description-cut-off.ts'
import duplicateName from './duplicate-name.ts'
import fileName from './file-name.ts'
import frontmatter from './frontmatter.ts'
import loadGate from './load-gate.ts'
import misspeltKey from './misspelt-key.ts'
import nameFormat from './name-format.ts'
import nameMatchesFolder from './name-matches-folder.ts'
import referencedFile from './referenced-file.ts'
import requiredKey from './required-key.ts'
import size from './size.ts'
import valueTooLong from './value-too-long.ts'
import valueType from './value-type.ts'

export { normaliseName } from './names.ts'
export { SKILL_KIND } from './skills.ts'
export { strictFrontmatter } from './strict-frontmatter.ts'

export const wild: Check[] = [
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
]

export const agency: Check[] = [loadGate]
