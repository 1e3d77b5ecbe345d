import {
  claimedFaults,
  defineCheck,
  fromRoot,
  isDataFile,
  quote,
  type Problem,
  type Repository,
} from '@agency-lint/engine/rules'
import { contractsOf, registryPath, type Contract } from './contracts.ts'
import { REGISTRY, registry, TICKET } from './examples.ts'
import { schemaAt } from './schemas.ts'

export default defineCheck({
  code: 'CONTRACT.REGISTRY',
  name: 'contracts/registry',
  tier: 'strict',
  docs: {
    summary:
      'The registry exists, is well formed, and names only declared agents, existing files and valid schemas.',
    details: 'Each contract has an id of its own. A schema may refer only to files of the repository.',
    example: {
      given: TICKET,
      failing: { [REGISTRY]: registry({ consumers: '[kisok]' }) },
      passing: { [REGISTRY]: registry() },
    },
  },
  claims: [{ kind: 'contract-registry' }, { kind: 'contract', faults: ['duplicate', 'dangling'] }],
  each: (context) => [claimedFaults(context)[0] ?? { path: registryPath(context.repo), faults: [] }],
  *judge({ path, faults }, { repo }) {
    if (!repo.document(path))
      yield {
        message:
          'there is no registry; write this file, with agents and contracts, or set dir in the settings',
      }
    yield* faults
    for (const contract of contractsOf(repo)) yield* unusableFiles(contract, repo)
  },
})

function* unusableFiles({ entry, schema }: Contract, repo: Repository): Iterable<Problem> {
  const error = schema && schemaAt(repo, schema).error
  if (error) {
    const message =
      repo.hasFile(schema) && !isDataFile(schema)
        ? `the schema ${schema} is no JSON Schema file; export the model to a .json file, as Pydantic's model_json_schema() does, and name that`
        : `${error}; correct the path or the schema`
    yield { message, at: entry.at('schema'), subject: schema }
  }
  for (const item of entry.items('fixtures')) {
    if (repo.document(fromRoot(item.text))) continue
    yield {
      message: `the fixture ${quote(item.text)} is no file; correct the path, or add the file`,
      at: item,
    }
  }
}
