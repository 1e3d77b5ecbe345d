import {
  changesByAgent,
  defineCheck,
  groupBy,
  memoize,
  quote,
  type Repository,
} from '@agency-lint/engine/rules'
import { contractsOf, type Contract } from './contracts.ts'
import { FIXTURE, TICKET } from './examples.ts'
import { schemaFiles } from './schemas.ts'

export default defineCheck({
  code: 'CONTRACT.PRODUCER',
  name: 'contracts/producer',
  tier: 'strict',
  docs: {
    summary: 'An agent changes only the schemas and fixtures of contracts that it produces.',
    details:
      'The producer decides the shape, and consumers adapt. The registry of the base revision says who that is. ' +
      'A file that is only reached by `$ref` may be changed by the producer of any contract that reaches it. ' +
      'An agent names itself, so this catches mistakes and is no security boundary.',
    example: {
      base: TICKET,
      variables: { AGENCY_AGENT: 'kiosk' },
      failing: { [FIXTURE]: '{ "code": "B2" }\n' },
      passing: { 'src/kiosk/show.py': 'WIDTH = 40\n' },
    },
  },
  each: ({ repo }) => changesByAgent(repo),
  *judge({ path, agent, base }) {
    const contracts = contractsWith(base)(path)
    if (contracts.some(({ producer = agent }) => producer === agent)) return
    for (const { id, producer = '' } of contracts.slice(0, 1)) {
      yield {
        message: `${quote(agent)} changes a file of ${id === undefined ? 'a contract' : quote(id)}, which ${quote(producer)} produces; undo that, and ask the producer`,
      }
    }
  },
})

/** The contracts that list a file; failing that, those that refer to it. */
const contractsWith = memoize((base: Repository) => {
  const byFile = (
    filesOf: (contract: Contract) => readonly (string | undefined)[],
  ): Map<unknown, { contract: Contract }[]> =>
    groupBy(
      contractsOf(base).flatMap((contract) => filesOf(contract).map((path) => ({ path, contract }))),
      ({ path }) => path,
    )
  const listing = byFile(({ schema, fixtures = [] }) => [schema, ...fixtures])
  const referring = byFile(({ schema }) => schemaFiles(base, schema) ?? [])
  return (path: string): Contract[] =>
    (listing.get(path) ?? referring.get(path) ?? []).map(({ contract }) => contract)
})
