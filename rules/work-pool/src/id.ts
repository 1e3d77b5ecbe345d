import {
  claimedFaults,
  defineCheck,
  revisionsOf,
  type Problem,
  type Repository,
} from '@agency-lint/engine/rules'
import { archivedItems, items } from './examples.ts'
import { FINDING, hasRegistry, isArchived, ITEM, nameOf } from './records.ts'

export default defineCheck({
  code: 'POOL.ID',
  name: 'work-pool/id',
  tier: 'strict',
  docs: {
    summary: 'An id is used once across a live file and its archive, and no item or finding disappears.',
    details: 'A deleted row frees its id, and every old mention of it then points at the wrong work.',
    example: {
      given: archivedItems('001 | spec | Berths | done | - | -'),
      failing: items('1 | spec | Night boats | draft | - | -'),
      passing: items('2 | spec | Night boats | draft | - | -'),
    },
  },
  claims: [{ kind: ['pool', 'pool-decision'], faults: ['duplicate'] }],
  each: (context) => [...claimedFaults(context), ...vanished(context.repo)],
  judge: ({ faults }) => faults,
})

function vanished(repo: Repository): { path: string; faults: Problem[] }[] {
  return (hasRegistry(repo) ? [ITEM, FINDING] : [FINDING])
    .flatMap((kind) => revisionsOf(kind, repo))
    .filter(({ before, after }) => !after && !isArchived(before, repo))
    .map(({ before }) => ({
      path: before.path,
      faults: [
        {
          message: `${nameOf(before)} is gone, and is not in the archive; put it back, close it, and archive it`,
        },
      ],
    }))
}
