import { defineCheck, mismatchesOf } from '@agency-lint/engine/rules'
import { readmeExample } from '../examples.ts'

export default defineCheck({
  code: 'README.LIST',
  name: 'readme/inventory',
  tier: 'strict',
  docs: {
    summary:
      'A section that the config declares under `inventories` names exactly the files that match its globs.',
    details:
      'The section is found by words of its heading, at any level, and takes in its sub-sections. ' +
      'It names a file by a link, by its path, or by its name where no other file there shares that. ' +
      'An entry is out of date when it would match the globs and does not exist; any other file may be mentioned freely. ' +
      'A glob that ends in `/` lists folders. A missing section or document is one finding.',
    example: {
      given: {
        'agency-lint.yaml': 'inventories:\n  - { in: README.md, section: Scripts, lists: scripts/*.sh }\n',
        'scripts/dock.sh': '',
      },
      ...readmeExample('## Scripts\n\n- `scripts/sail.sh`', '## Scripts\n\n- `scripts/dock.sh`'),
    },
  },
  each: ({ repo }) => repo.declarations.inventories.map((inventory) => ({ path: inventory.in, inventory })),
  judge: ({ inventory }, { repo }) => mismatchesOf(inventory, repo),
})
