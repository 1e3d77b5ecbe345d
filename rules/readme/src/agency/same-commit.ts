import { defineCheck, mismatchesOf } from '@agency-lint/engine/rules'
import { FARES_ROW, FARES_SPEC, INDEX } from '../examples.ts'
import { README } from '../readme.ts'
import { isNew, isOnForReadme, SAME_COMMIT } from './inventories.ts'
import linterTable from './linter-table.ts'
import specIndex from './spec-index.ts'
import topology from './topology.ts'

export default defineCheck({
  code: 'README.R.11',
  name: SAME_COMMIT,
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
  // A list whose own check is off is not checked at all.
  each: (context) =>
    [specIndex, topology, linterTable].flatMap((check) =>
      isOnForReadme(check.name, context.repo) ? [...check.each(context)] : [],
    ),
  judge: ({ inventory }, { repo }) =>
    mismatchesOf(inventory, repo)
      .filter((mismatch) => isNew(mismatch, inventory, repo))
      .map((mismatch) => ({ ...mismatch, message: `${mismatch.message} in this change` })),
})
