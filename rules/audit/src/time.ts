import {
  daysBetween,
  defineCheck,
  memoize,
  quote,
  revisionsOf,
  type Repository,
} from '@agency-lint/engine/rules'
import { ledger } from './examples.ts'
import { compareTimes, dayOf, REVIEW } from './reviews.ts'

const formerTimes = memoize(
  (repo: Repository) =>
    new Map(revisionsOf(REVIEW, repo).map(({ before, after }) => [after, before.value('reviewedAt')])),
)

export default defineCheck({
  code: 'AUDIT.TIME',
  name: 'audit/time',
  tier: 'strict',
  docs: {
    summary: 'A review is dated no later than tomorrow, and its time never moves backwards.',
    details:
      'A date in the future keeps a file at the end of the queue. A step back is mostly a merge that kept the wrong line; it is allowed where it fixes such a date.',
    example: {
      base: ledger({}),
      failing: ledger({ reviewedAt: '2026-02-01T08:00:00Z' }),
      passing: ledger({ reviewedAt: '2026-03-02T08:00:00Z' }),
    },
  },
  each: ({ repo }) => repo.entries(REVIEW),
  *judge(entry, { repo }) {
    const [time, former] = [entry.value('reviewedAt'), formerTimes(repo).get(entry)]
    if (time === undefined) return
    const isAhead = (when: string): boolean => daysBetween(repo.today, dayOf(when)) > 1
    const whose = `the review of ${quote(entry.fields.text('path') ?? '')}`
    const at = entry.at('reviewedAt')
    if (isAhead(time))
      yield {
        message: `${whose} is dated ${time}, in the future; check the clock, and mark the file again`,
        at,
      }
    else if (former !== undefined && !isAhead(former) && compareTimes(time, former) < 0)
      yield { message: `${whose} moved back from ${former} to ${time}; keep the later record`, at }
  },
})
