import { defineCheck } from '@agency-lint/engine/rules'
import { FARES_ROW, FARES_SPEC, INDEX, readmeExample } from '../examples.ts'
import { isSpec, judgingOldDrift } from './inventories.ts'

export default defineCheck({
  code: 'README.R.4',
  name: 'readme/spec-index',
  tier: 'advisory',
  docs: {
    summary: "The README's Reference index links every root spec, and no root file that is gone.",
    details:
      'A root spec is a Markdown file at the root with `type: spec`. A README without that section is not checked.',
    fix: "Adds a row with a link and the spec's `summary`, or an item where the index is a list.",
    example: { given: FARES_SPEC, ...readmeExample(INDEX, `${INDEX}\n${FARES_ROW}`) },
  },
  ...judgingOldDrift({
    section: 'Reference index',
    entries: 'links',
    lists: '*.md',
    where: isSpec,
    covers: '*',
    describe: (path, repo) => repo.document(path)?.fields.text('summary'),
  }),
})
