import type { Preset } from '@agency-lint/engine/rules'
import * as cleanliness from '@agency-lint/rules-cleanliness'
import * as frontmatter from '@agency-lint/rules-frontmatter'
import * as lifecycle from '@agency-lint/rules-lifecycle'
import * as linkage from '@agency-lint/rules-linkage'
import * as maintenance from '@agency-lint/rules-maintenance'
import * as prompts from '@agency-lint/rules-prompts'
import * as skills from '@agency-lint/rules-skills'
import * as structure from '@agency-lint/rules-structure'
import * as trust from '@agency-lint/rules-trust'
import { plannedRepair } from './bypass.ts'
import { decisions } from './decisions.ts'
import { governedKinds } from './kinds.ts'
import { logs } from './logs.ts'
import { readme } from './readme.ts'
import { sealed } from './sealed.ts'

const PACKS = [frontmatter, structure, linkage, lifecycle, cleanliness, trust, maintenance, prompts, skills]
const PARTS = [decisions, logs, readme]

export const preset: Preset = {
  checks: [...PACKS.flatMap((pack) => pack.agency), ...PARTS.flatMap((part) => part.checks)],
  settings: PARTS.flatMap(({ settings = [] }) => settings),
  reports: PARTS.flatMap(({ reports = [] }) => reports),
  declare(repo) {
    const parts = PARTS.map((part) => part.declare?.(repo) ?? {})
    return {
      kinds: [...governedKinds(repo), ...parts.flatMap(({ kinds = [] }) => kinds)],
      inventories: parts.flatMap(({ inventories = [] }) => inventories),
      together: parts.flatMap(({ together = [] }) => together),
    }
  },
  plannedRepair,
  sealed,
}
