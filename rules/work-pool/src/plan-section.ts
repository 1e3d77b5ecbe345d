import { defineCheck } from '@agency-lint/engine/rules'
import { items, plan } from './examples.ts'

const START = '## Objective\n## Architecture\n## Constraints\n## Tasks\n## Required Tests\n'

export default defineCheck({
  code: 'POOL.PLAN_SECTION',
  name: 'work-pool/plan-section',
  tier: 'strict',
  docs: {
    summary: 'A live plan has the sections that its item requires.',
    details:
      'Every plan has Objective, Architecture, Constraints, Tasks, Required Tests and Acceptance. ' +
      'An item with several packages adds Cross-Package Contract. ' +
      'An item of type `package` adds that, Package Role, Layer Constraints and Initial Exports. ' +
      'A bucket adds Constituent Issues.',
    example: {
      given: items('1 | spec | Night boats | planned | - | -'),
      failing: plan('planned', START),
      passing: plan('planned', `${START}## Acceptance\n`),
    },
  },
  claims: [{ kind: 'pool', faults: ['section'] }],
})
