import { defineCheck } from '@agency-lint/engine/rules'
import { agencyRecord, UTC } from '../examples.ts'
import { firstOfEach } from '../first-of-each.ts'

export default defineCheck({
  code: 'ADR.A.2.2',
  name: 'adr/frontmatter-values',
  tier: 'strict',
  docs: {
    summary: 'A record has readable frontmatter, and each known key has a valid value.',
    details: [
      '| Key | Value |',
      '|---|---|',
      '| `type` | `adr` |',
      '| `status` | `draft`, `active` or `archived` |',
      '| `slug` | four digits, a hyphen, then lower-case letters, digits and hyphens |',
      '| `summary` | text of at most 240 characters |',
      '| `created`, `updated` | a day, `YYYY-MM-DD` |',
      '| `adr_id` | `ADR-` and four digits |',
      '| `adr_status` | `Proposed`, `Accepted`, `Superseded` or `Deprecated` |',
      '| `adr_supersedes`, `adr_superseded_by` | a list of ids |',
      '| `adr_tags` | a list of text |',
      '| `adr_owner` | text |',
      '',
      'Other keys are free.',
    ].join('\n'),
    example: { failing: agencyRecord(UTC, { adr_status: 'Approved' }), passing: agencyRecord(UTC) },
  },
  claims: [{ kind: 'adr', faults: ['unreadable', 'enum', 'empty', 'value'] }],
  judge: ({ faults }) => firstOfEach(faults, ({ key }) => key),
})
