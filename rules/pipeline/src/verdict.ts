import { defineCheck } from '@agency-lint/engine/rules'
import { finding, review } from './examples.ts'
import { approves, findingsIn, obstaclesTo } from './reviews.ts'
import { kindName } from './runs.ts'

const FOUND = { security_passed: false, findings: [finding(1, 'security', 'critical')] }

export default defineCheck({
  code: 'PIPE.VERDICT',
  name: 'pipeline/verdict',
  tier: 'strict',
  docs: {
    summary:
      'A review that approves has no critical finding in security or performance, and at most three high findings.',
    example: { failing: review(1, 'APPROVE', FOUND), passing: review(1, 'REJECT', FOUND) },
  },
  each: ({ repo }) => repo.entries(kindName('review')).filter(approves),
  judge: (entry) =>
    obstaclesTo(findingsIn(entry)).map(({ what, subject }) => ({
      message: `the review approves despite ${what}; the verdict must be REJECT`,
      at: entry.at('verdict'),
      subject,
    })),
})
