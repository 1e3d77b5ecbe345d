import { defineCheck } from '@agency-lint/engine/rules'
import { plan } from './examples.ts'
import { nameFault } from './plan-files.ts'
import { PLAN } from './records.ts'

export default defineCheck({
  code: 'POOL.PLAN_NAME',
  name: 'work-pool/plan-name',
  tier: 'strict',
  docs: {
    summary: 'A plan is named `<workId>-<slug>-<stamp>.md`, with the `workId` of its frontmatter.',
    details:
      'The stamp is `YYMMDD-HHMM` or `YYMMDD-HHMMSS`. In the `docs` layout the slug ends in `package-spec-plan`, `root-spec-plan` or `issue-bucket-plan`.',
    example: { failing: plan('planned', '', 'docs/plan/night-boats.md'), passing: plan('planned') },
  },
  each: ({ repo }) => repo.entries(PLAN),
  *judge(entry, { repo }) {
    const message = nameFault(entry, repo)
    if (message) yield { message, subject: 'name' }
  },
})
