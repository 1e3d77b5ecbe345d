import type { Check } from '@agency-lint/engine/rules'
import assumptionsCurrent from './assumptions-current.ts'
import assumptionsFilled from './assumptions-filled.ts'
import assumptionsPresent from './assumptions-present.ts'
import kebabFolder from './kebab-folder.ts'
import misplacedDocument from './misplaced-document.ts'
import researchFolders from './research-folders.ts'
import skillFile from './skill-file.ts'
import skillReadme from './skill-readme.ts'
import taskFolderName from './task-folder-name.ts'
import topLevelFolder from './top-level-folder.ts'

export const checks: Check[] = [
  taskFolderName,
  kebabFolder,
  researchFolders,
  skillReadme,
  skillFile,
  misplacedDocument,
  topLevelFolder,
  assumptionsPresent,
  assumptionsFilled,
  assumptionsCurrent,
]
