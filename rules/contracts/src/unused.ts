import { defineCheck, memoize, quote, type Repository } from '@agency-lint/engine/rules'
import { contractsOf, folderOf, listsContracts, type Contract } from './contracts.ts'
import { FIXTURE, registry, REGISTRY, TICKET } from './examples.ts'
import { schemaFiles } from './schemas.ts'

const OTHER = 'contracts/ticket/fixtures/return.json'

export default defineCheck({
  code: 'CONTRACT.UNUSED',
  name: 'contracts/unused',
  tier: 'advisory',
  docs: {
    summary:
      'A contract that is not retired has a consumer, and each JSON file in the folder belongs to a contract.',
    details:
      'A file belongs to a contract that lists it, or whose schema reaches it by `$ref`. Any other is never validated.',
    example: {
      given: { ...TICKET, [OTHER]: '{ "code": "B2" }\n' },
      failing: { [REGISTRY]: registry() },
      passing: { [REGISTRY]: registry({ fixtures: `[${FIXTURE}, ${OTHER}]` }) },
    },
  },
  each: ({ repo }): (Contract | { path: string })[] => [
    ...contractsOf(repo),
    ...repo
      .filesUnder(folderOf(repo))
      .filter((path) => path.endsWith('.json'))
      .map((path) => ({ path })),
  ],
  *judge(subject, { repo }) {
    if (!('entry' in subject)) {
      if (filesInUse(repo)?.has(subject.path) === false)
        yield {
          message: 'no contract lists this file or refers to it; list it in the registry, or delete it',
        }
      return
    }
    const { id, entry, consumers, isRetired } = subject
    if (id !== undefined && isRetired === false && consumers?.length === 0)
      yield {
        message: `the contract ${quote(id)} has no consumer; name one, or retire it`,
        at: entry.at('consumers'),
      }
  },
})

/** `undefined` while the files of some contract are unknown. */
const filesInUse = memoize((repo: Repository): Set<string> | undefined => {
  const lists = contractsOf(repo).flatMap(({ schema, fixtures }) => [schemaFiles(repo, schema), fixtures])
  return listsContracts(repo) && lists.every((list) => list !== undefined) ? new Set(lists.flat()) : undefined
})
