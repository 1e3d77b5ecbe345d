import type { Kind, Preset } from '@agency-lint/engine/rules'
import * as adr from '@agency-lint/rules-adr'
import * as cleanliness from '@agency-lint/rules-cleanliness'
import * as friction from '@agency-lint/rules-friction'
import * as frontmatter from '@agency-lint/rules-frontmatter'
import * as linkage from '@agency-lint/rules-linkage'
import * as readme from '@agency-lint/rules-readme'
import { plannedRepair } from './bypass.ts'
import { ADR } from './kinds/decisions.ts'
import { governedKinds } from './kinds/governed.ts'
import { checks as lifecycle } from './lifecycle/index.ts'
import { checks as maintenance } from './maintenance/index.ts'
import { settings as maintenanceSettings } from './maintenance/settings.ts'
import { report as staleReport } from './maintenance/stale-report.ts'
import { checks as prompts } from './prompts/index.ts'
import loadGate from './skills/load-gate.ts'
import { checks as structure } from './structure/index.ts'
import { territory } from './territory.ts'
import { auditsOf } from './trust/audit.ts'
import { checks as trust } from './trust/index.ts'
import { report as trustReport } from './trust/report.ts'

const FRICTION_LOG: Kind = {
  name: friction.LOG_KIND,
  label: 'friction log',
  files: ['tasks/[!.]*/friction-log.md', 'research/[!.]*/reflection/friction-log.md'],
  read: friction.readLog,
}

export const preset: Preset = {
  checks: [
    ...frontmatter.agency,
    ...structure,
    ...linkage.agency,
    ...lifecycle,
    ...cleanliness.agency,
    ...trust,
    ...maintenance,
    ...prompts,
    loadGate,
    ...adr.agency,
    ...friction.agency,
    ...readme.agency,
  ],
  settings: [cleanliness.settings, maintenanceSettings],
  reports: [trustReport, staleReport, friction.reportWith(auditsOf)],
  declare: (repo) => ({ kinds: [...governedKinds(repo), ADR, FRICTION_LOG] }),
  copies: ['research/*/prompt.md'],
  plannedRepair,
  territory,
}
