import { asNumber, defineCheck, memoize, type Repository } from '@agency-lint/engine/rules'
import { items, plan } from './examples.ts'
import { layoutOf } from './layout.ts'
import { idInName } from './plan-files.ts'
import { ACTIVE, ITEM, live, nameOf, PLAN } from './records.ts'

/** A plan whose `workId` is unknown stands for the item in its name. `undefined` may be any item. */
const plannedIds = memoize(
  (repo: Repository) =>
    new Set(
      live(repo, PLAN).map((entry) => {
        const workId = entry.value('workId')
        return workId === undefined ? idInName(entry) : asNumber(workId)
      }),
    ),
)

export default defineCheck({
  code: 'POOL.PLAN_MISSING',
  name: 'work-pool/plan-missing',
  tier: 'strict',
  docs: {
    summary: 'An active item has a live plan.',
    details: 'An item is active while it is `planned`, `in-progress`, `human-review` or `deferred`.',
    example: {
      given: items('1 | spec | Night boats | planned | - | -'),
      failing: {},
      passing: plan('planned'),
    },
  },
  each: ({ repo }) => live(repo, ITEM).filter((item) => item.meets(ACTIVE)),
  *judge(item, { repo }) {
    const planned = plannedIds(repo)
    if (item.id === undefined || planned.has(item.id) || planned.has(undefined)) return
    yield {
      message: `${nameOf(item)} is ${item.state ?? ''}, but has no plan; add one with its workId to ${layoutOf(repo).plans}/`,
      at: item.span,
      subject: item.id,
    }
  },
})
