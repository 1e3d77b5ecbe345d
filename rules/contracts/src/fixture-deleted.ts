import { defineCheck, quote, type Repository } from '@agency-lint/engine/rules'
import { contentOf } from './changes.ts'
import { contractNamed, contractsById, contractsOf, listsContracts, registryPath } from './contracts.ts'
import { FIXTURE, registry, REGISTRY, TICKET } from './examples.ts'

const OTHER = 'contracts/ticket/fixtures/return.json'

export default defineCheck({
  code: 'CONTRACT.FIXTURE_DELETED',
  name: 'contracts/fixture-deleted',
  tier: 'strict',
  docs: {
    summary: 'A change neither deletes a fixture nor takes it off its contract.',
    details:
      'Fixtures are the lasting proof of what consumers may rely on. One may move, if its contract lists the new path ' +
      'and the value is the same. It may go once the base revision has its contract as `retired`.',
    example: {
      base: TICKET,
      failing: {
        [FIXTURE]: null,
        [OTHER]: '{ "code": "B2" }\n',
        [REGISTRY]: registry({ fixtures: `[${OTHER}]` }),
      },
      passing: {
        [OTHER]: '{ "code": "B2" }\n',
        [REGISTRY]: registry({ fixtures: `[${FIXTURE}, ${OTHER}]` }),
      },
    },
  },
  each: ({ repo: { base, changes } }) =>
    base && changes.size > 0
      ? contractsOf(base).flatMap(({ id, fixtures = [], isRetired }) =>
          id === undefined || isRetired !== false
            ? []
            : fixtures.map((path) => ({ path, id, fixtures, base })),
        )
      : [],
  *judge({ path, id, fixtures, base }, { repo }) {
    const listed = fixturesNow(repo, id)
    if (!listed || !base.hasFile(path)) return
    const isDeleted = repo.changes.get(path) === 'deleted'
    const isDelisted = !listed.includes(path) && !isDelistedByMerge(path, id, repo)
    if (!isDeleted && !isDelisted) return
    // A new fixture that cannot be read may be this one.
    const added = listed.filter((other) => !fixtures.includes(other)).map((other) => contentOf(repo, other))
    if (added.includes(undefined) || added.includes(contentOf(base, path))) return
    yield {
      message: `this fixture of ${quote(id)} is ${isDeleted ? 'deleted' : 'no longer listed'}; restore it, or retire the contract in an earlier change`,
      subject: id,
    }
  },
})

/** None if the contract is gone, and `undefined` if the registry does not tell. */
function fixturesNow(repo: Repository, id: string): readonly string[] | undefined {
  if (!repo.hasFile(registryPath(repo))) return []
  if (contractsById(repo).has(id)) return contractNamed(repo, id)?.fixtures
  return listsContracts(repo) && !contractsById(repo).has(undefined) ? [] : undefined
}

const isDelistedByMerge = (path: string, id: string, { parents }: Repository): boolean =>
  parents.slice(1).some((parent) => !fixturesNow(parent, id)?.includes(path))
