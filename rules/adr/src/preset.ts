import type { Kind, Preset } from '@agency-lint/engine/rules'
import { standalone } from './index.ts'
import { readEntry } from './standalone/entries.ts'
import { STANDALONE_KIND, standaloneRecords } from './standalone/records.ts'
import { territory } from './territory.ts'

/** No state is frozen: such a record may be moved, amended and repaired, and `adr/frozen` watches its decision alone. */
const RECORD: Kind = {
  name: STANDALONE_KIND,
  family: 'record',
  label: 'record',
  files: (repo) => standaloneRecords(repo).map(({ document }) => document),
  read: readEntry,
  id: 'id',
  aliases: ['file'],
  edges: {
    supersedes: { to: STANDALONE_KIND, inverse: 'superseded_by', acyclic: true },
    superseded_by: { to: STANDALONE_KIND },
  },
  lifecycle: { key: 'status' },
}

export const preset: Preset = { checks: standalone, declare: () => ({ kinds: [RECORD] }), territory }
