import { claimedFaults, defineCheck, withoutFix } from '@agency-lint/engine/rules'
import { items } from './examples.ts'
import { layoutOf } from './layout.ts'
import { hasRegistry } from './records.ts'

export default defineCheck({
  code: 'POOL.SCHEMA',
  name: 'work-pool/schema',
  tier: 'strict',
  docs: {
    summary: 'The registry has its table, and every item, finding, map row and plan has valid fields.',
    details:
      'A value that is reported here is unknown to the other checks. A package manifest that is not JSON is reported here too.',
    example: {
      failing: items('1 | spec | Night boats | drafted | - | -'),
      passing: items('1 | spec | Night boats | draft | - | -'),
    },
  },
  claims: [{ kind: 'pool' }],
  each(context) {
    const subjects = claimedFaults(context)
    const { registry } = layoutOf(context.repo)
    return subjects.some(({ path }) => path === registry)
      ? subjects
      : [...subjects, { path: registry, faults: [] }]
  },
  *judge({ path, faults }, { repo }) {
    yield* faults.map(withoutFix)
    if (path !== layoutOf(repo).registry || hasRegistry(repo)) return
    const table = 'a table with the columns workId, type, title and status'
    yield {
      message: repo.hasFile(path)
        ? `the registry has no table with a workId column; add ${table}`
        : `the registry is missing; add it with ${table}, or correct the settings layout and root`,
      subject: 'registry',
    }
  },
})
