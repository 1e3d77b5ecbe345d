import type { Kind, Preset } from '@agency-lint/engine/rules'
import { readEntry, wild, WILD_KIND, wildRecords } from '@agency-lint/rules-adr'

/** No state is frozen: such a record may be moved, amended and repaired, and `adr/frozen` watches its decision alone. */
const RECORD: Kind = {
  name: WILD_KIND,
  label: 'record',
  files: (repo) => wildRecords(repo).map(({ document }) => document),
  read: readEntry,
  id: 'id',
  aliases: ['file'],
  edges: {
    supersedes: { to: WILD_KIND, inverse: 'superseded_by', acyclic: true },
    superseded_by: { to: WILD_KIND },
  },
  lifecycle: { key: 'status' },
  routes: [
    { faults: ['duplicate'], by: 'adr/unique-id' },
    { faults: ['dangling'], by: 'adr/target-exists' },
    { faults: ['cycle'], by: 'adr/no-cycle' },
    { faults: ['inverse'], by: 'adr/reciprocal' },
  ],
}

export const preset: Preset = { checks: wild, declare: () => ({ kinds: [RECORD] }) }
