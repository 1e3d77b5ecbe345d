import { defineCheck } from '@agency-lint/engine/rules'
import { items, manifest, WORKSPACES } from './examples.ts'

export default defineCheck({
  code: 'POOL.REF',
  name: 'work-pool/ref',
  tier: 'strict',
  docs: {
    summary: 'The items, findings and packages that a record names exist.',
    details:
      "That covers a plan's `workId`, an item's `findings`, a live finding's `bucket-ref` and a live item's `packages`. " +
      'A package exists once it has a manifest or a row in the map. An item of type `package` may name one that is yet to be made.',
    example: {
      given: { ...WORKSPACES, ...manifest('kiosk') },
      failing: items('1 | spec | Night boats | draft | kisok | -'),
      passing: items('1 | spec | Night boats | draft | kiosk | -'),
    },
  },
  claims: [{ kind: 'pool', faults: ['dangling'] }],
})
