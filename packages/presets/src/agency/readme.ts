// The lists that the root README keeps.
import type { Inventory, Preset, Repository } from '@agency-lint/engine/rules'
import { agency, README } from '@agency-lint/rules-readme'

const isSpec = (path: string, repo: Repository): boolean =>
  repo.document(path)?.fields.text('type') === 'spec'

const IF_KEPT = { in: README, optional: true }
const IN_STEP = { ...IF_KEPT, newBy: 'readme/same-commit' }

const INVENTORIES: readonly Inventory[] = [
  {
    ...IN_STEP,
    by: 'readme/spec-index',
    section: 'Reference index',
    entries: 'links',
    lists: '*.md',
    where: isSpec,
    covers: '*',
    describe: (path, repo) => repo.document(path)?.fields.text('summary'),
  },
  {
    ...IN_STEP,
    by: 'readme/topology',
    section: 'Topology',
    entries: 'tree',
    lists: ['[!.]*/', '*.md'],
    where: (path, repo) => repo.hasFolder(path) || isSpec(path, repo),
    covers: '**',
  },
  {
    ...IN_STEP,
    by: 'readme/linter-table',
    entries: { column: 'Linter' },
    lists: [
      'tools/{,*/}{check,lint,validate}-*',
      '!tools/{legacy,tests}/*',
      '!**/*.{md,txt,json,yaml,yml,toml}',
    ],
    covers: '**',
    namedAnywhere: true,
  },
  {
    ...IF_KEPT,
    by: 'readme/schema-corpora',
    lists: 'maintenance/schemas/[!.]*/',
    covers: [],
    namedAnywhere: true,
  },
]

export const readme: Preset = { checks: agency, declare: () => ({ inventories: INVENTORIES }) }
