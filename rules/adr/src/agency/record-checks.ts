import type { Check } from '@agency-lint/engine/rules'
import noCycle from '../no-cycle.ts'
import reciprocal from '../reciprocal.ts'
import supersededStatus from '../superseded-status.ts'
import targetExists from '../target-exists.ts'
import uniqueId from '../unique-id.ts'
import consequencesStated from './consequences-stated.ts'
import fileName from './file-name.ts'
import frontmatterValues from './frontmatter-values.ts'
import outcomeStated from './outcome-stated.ts'
import requiredKeys from './required-keys.ts'
import requiredSections from './required-sections.ts'
import twoOptions from './two-options.ts'

/** Those that judge how records stand to each other, in any layout. */
export const RELATION_CHECKS: readonly Check[] = [
  uniqueId,
  targetExists,
  noCycle,
  supersededStatus,
  reciprocal,
]

/** While one of these has a finding on an agency record, no block is written or compared. */
export const RECORD_CHECKS: readonly Check[] = [
  requiredKeys,
  frontmatterValues,
  fileName,
  requiredSections,
  twoOptions,
  outcomeStated,
  consequencesStated,
  ...RELATION_CHECKS,
]
