import { defineCheck, lookUp } from '@agency-lint/engine/rules'
import { archivedItems, items } from './examples.ts'
import { layoutOf } from './layout.ts'
import { FINDING, ITEM, live, nameOf, PLAN } from './records.ts'

const DONE = '1 | spec | Night boats | done | - | -'

export default defineCheck({
  code: 'POOL.UNARCHIVED',
  name: 'work-pool/unarchived',
  tier: 'advisory',
  docs: {
    summary: 'An item, finding or plan in a final state is in its archive.',
    details: 'It is only a warning, because the method archives in batches, after a review.',
    example: { failing: items(DONE), passing: { ...items(), ...archivedItems(DONE) } },
  },
  each: ({ repo }) => [ITEM, FINDING, PLAN].flatMap((kind) => live(repo, kind)),
  *judge(entry, { repo }) {
    const { kind, state = '', isClosed } = entry
    if (!isClosed) return
    const { registryArchive, findingsArchive, planArchives } = layoutOf(repo)
    const home =
      kind.name === PLAN
        ? `${lookUp(planArchives, state) ?? ''}/`
        : kind.name === ITEM
          ? registryArchive
          : findingsArchive
    yield { message: `${nameOf(entry)} is ${state}; move it to ${home}`, at: entry.at('status') }
  },
})
