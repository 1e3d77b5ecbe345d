import { defineCheck, type Entry, type Problem } from '@agency-lint/engine/rules'
import { review } from './examples.ts'
import { approves, findingsIn, FLAGGED, obstaclesTo, rejects } from './reviews.ts'
import { kindName } from './runs.ts'

export default defineCheck({
  code: 'PIPE.REVIEW',
  name: 'pipeline/review',
  tier: 'advisory',
  docs: {
    summary: 'A review gives the reason for its verdict, and its findings bear that out.',
    details:
      'A rejection has at least one finding. An approval that `PIPE.VERDICT` allows is still worth a second look if it has a critical finding or a false flag.',
    example: {
      failing: review(1, 'APPROVE'),
      passing: review(1, 'APPROVE', { approve_reason: 'All tests pass.' }),
    },
  },
  each: ({ repo }) => repo.entries(kindName('review')).filter((entry) => entry.knows('verdict')),
  *judge(entry) {
    const key = approves(entry) ? 'approve_reason' : 'reject_reason'
    if (entry.knows(key) && entry.value(key) === undefined)
      yield { message: `the review gives no ${key}; add one`, at: entry.at(key) ?? entry.at('verdict') }
    if (rejects(entry) && findingsIn(entry).length === 0)
      yield {
        message: 'the review rejects without a finding; add what must be fixed',
        at: entry.at('findings') ?? entry.at('verdict'),
      }
    if (approves(entry)) yield* doubtsAbout(entry)
  },
})

function doubtsAbout(approval: Entry): Problem[] {
  const findings = findingsIn(approval)
  const isKnown = findings.every(({ category, severity }) => category !== undefined && severity !== undefined)
  if (!isKnown || obstaclesTo(findings).length > 0) return []
  const critical = findings
    .filter(({ severity }) => severity === 'critical')
    .map(({ name }) => `the finding ${name} is critical`)
  const failed = FLAGGED.map((category) => `${category}_passed`)
    .filter((key) => approval.value(key) === 'false')
    .map((key) => `${key} is false`)
  return [...critical, ...failed].map((doubt) => ({
    message: `the review approves, although ${doubt}; have that fixed first`,
    at: approval.at('verdict'),
  }))
}
