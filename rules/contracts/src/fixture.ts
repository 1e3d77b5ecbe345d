import { claimedFaults, defineCheck, quote, type Problem } from '@agency-lint/engine/rules'
import { contractsOf, type Contract } from './contracts.ts'
import { FIXTURE, TICKET } from './examples.ts'

export default defineCheck({
  code: 'CONTRACT.FIXTURE',
  name: 'contracts/fixture',
  tier: 'strict',
  docs: {
    summary: 'A contract that is not retired has a fixture, and each fixture is JSON that fits its schema.',
    details:
      'Consumers build against the fixtures. Values have the types that JSON gives them, so `7` is no string.',
    example: {
      given: TICKET,
      failing: { [FIXTURE]: '{ "code": 7 }\n' },
      passing: { [FIXTURE]: '{ "code": "7" }\n' },
    },
  },
  claims: [{ kind: 'contract-fixture' }],
  each: (context) => [
    ...claimedFaults(context),
    ...contractsOf(context.repo).map((contract) => ({
      path: contract.path,
      faults: lackOfFixture(contract),
    })),
  ],
  judge: ({ faults }) => faults,
})

function lackOfFixture({ entry, id, fixtures, isRetired }: Contract): Problem[] {
  if (id === undefined || isRetired !== false || fixtures?.length !== 0) return []
  return [
    {
      message: `the contract ${quote(id)} has no fixture; list a JSON example of it`,
      at: entry.at('fixtures'),
    },
  ]
}
