import { defineCheck } from '@agency-lint/engine/rules'
import { readmeExample } from '../examples.ts'
import { isSpec, judgingOldDrift } from './inventories.ts'

const drawn = (folder: string): string =>
  `## Topology\n\n\`\`\`text\nharbour/\n├── README.md\n└── ${folder}/\n\`\`\``

export default defineCheck({
  code: 'README.R.5',
  name: 'readme/topology',
  tier: 'advisory',
  docs: {
    summary:
      'The tree drawn under Topology shows every top-level folder and root spec, and nothing that is gone.',
    details:
      'Only the first level of the first tree counts. It may be drawn with box characters or in ASCII, with `#` comments. ' +
      'Folders whose name starts with a dot need not be shown. A README without such a tree is not checked.',
    example: { given: { 'charts/north.svg': '' }, ...readmeExample(drawn('maps'), drawn('charts')) },
  },
  ...judgingOldDrift({
    section: 'Topology',
    entries: 'tree',
    lists: ['[!.]*/', '*.md'],
    where: (path, repo) => repo.hasFolder(path) || isSpec(path, repo),
    covers: '**',
  }),
})
