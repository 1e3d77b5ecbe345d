import { defineCheck } from '@agency-lint/engine/rules'
import { FARES_ROW, FARES_SPEC, INDEX } from './examples.ts'
import { inventoried } from './inventories.ts'
import { README } from './readme.ts'

export default defineCheck({
  code: 'README.R.11',
  name: 'readme/same-commit',
  tier: 'strict',
  docs: {
    summary: "A change leaves the README's lists no further from the files than it found them.",
    details:
      'A mismatch of `readme/spec-index`, `readme/topology` or `readme/linter-table` that the base revision does not have is reported here, ' +
      'in place of their warning. Old drift never blocks.',
    fix: 'That of `readme/spec-index`.',
    example: {
      base: { [README]: `${INDEX}\n` },
      failing: FARES_SPEC,
      passing: { ...FARES_SPEC, [README]: `${INDEX}\n${FARES_ROW}\n` },
    },
  },
  ...inventoried,
})
