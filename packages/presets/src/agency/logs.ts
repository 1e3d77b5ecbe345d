// Friction logs, and the settings and reports of the packs that audit a repository.
import type { Kind, Preset } from '@agency-lint/engine/rules'
import * as cleanliness from '@agency-lint/rules-cleanliness'
import * as friction from '@agency-lint/rules-friction'
import * as maintenance from '@agency-lint/rules-maintenance'
import * as trust from '@agency-lint/rules-trust'

const LOG: Kind = {
  name: friction.LOG_KIND,
  label: 'friction log',
  files: ['tasks/[!.]*/friction-log.md', 'research/[!.]*/reflection/friction-log.md'],
  read: friction.readLog,
}

export const logs: Preset = {
  checks: friction.agency,
  settings: [cleanliness.settings, maintenance.settings],
  reports: [trust.report, maintenance.report, friction.reportWith(trust.auditsOf)],
  declare: () => ({ kinds: [LOG] }),
}
