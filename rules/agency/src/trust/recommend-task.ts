import { defineCheck, listOf } from '@agency-lint/engine/rules'
import { auditsOf, describeScores } from './audit.ts'
import { exampleWith, NEEDED } from './examples.ts'

export default defineCheck({
  code: 'MAINT.TRUST.FRICTION',
  name: 'trust/recommend-task',
  tier: 'advisory',
  strictVariable: 'FM_TRUST_AUDIT_AGGREGATOR_STRICT',
  docs: {
    summary: 'Finished research passes all three dimensions of the trust audit.',
    details:
      'This sums up `trust/schema`, `trust/behavioral` and `trust/governance`, at their thresholds, in one finding for each workspace. ' +
      'Its tag, `FL1` to `FL3`, is the number of dimensions that fail. `agency-lint report friction` proposes the task to file.',
    example: exampleWith({ ...NEEDED.schema, ...NEEDED.behavioral, ...NEEDED.governance }),
  },
  each: ({ repo }) => auditsOf(repo),
  *judge(audit) {
    const { failed } = audit
    if (failed.length === 0) return
    yield {
      message: `FL${failed.length}:the trust audit fails on ${listOf(failed)} (${describeScores(audit)}); file a task to review the result`,
      subject: failed,
    }
  },
})
