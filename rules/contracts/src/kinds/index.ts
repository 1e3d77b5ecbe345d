// The registry, its agents and contracts, and their fixtures, declared for the general mechanisms.
import {
  ALL_FAULTS,
  AS_JSON,
  BOOLEAN,
  Fields,
  FILLED,
  fromPlain,
  fromRoot,
  groupBy,
  itemsAt,
  list,
  matching,
  record,
  unique,
  valueAt,
  type Document,
  type Kind,
  type ParsedEntry,
  type Repository,
} from '@agency-lint/engine/rules'
import { KINDS, registryPath } from '../contracts.ts'
import { schemaAt } from '../schemas.ts'

const CONTRACT = record({
  id: matching('^[a-z][a-z0-9-]*$', 'lower-case letters, digits and hyphens, with a letter first'),
  schema: FILLED,
  fixtures: list(FILLED),
  producer: FILLED,
  consumers: list(FILLED),
  'retired?': BOOLEAN,
})

const REGISTRY = record({
  agents: {
    type: 'object',
    additionalProperties: record({ owns: list(FILLED), 'protected?': list(FILLED) }),
  },
  'protected?': list(FILLED),
  contracts: list(CONTRACT),
})

const readContracts = itemsAt('contracts')

function readAgents({ data }: Document): ParsedEntry[] {
  const agents = valueAt(data.root, ['agents'])
  if (agents?.type !== 'mapping')
    return [{ problem: { reason: 'absent', message: 'the agents are unknown' } }]
  return agents.fields.map((field) => ({ value: fromPlain({ name: field.key }, field) }))
}

export function kindsOf(repo: Repository): Kind[] {
  const registry = repo.document(registryPath(repo))
  const files = (): Document[] => (registry ? [registry] : [])
  return [
    { name: KINDS.registry, files, schema: { root: REGISTRY } },
    { name: KINDS.agent, label: 'agent', files, read: readAgents, id: 'name', unreported: [ALL_FAULTS] },
    {
      name: KINDS.contract,
      files,
      read: readContracts,
      schema: { root: CONTRACT },
      id: 'id',
      edges: { producer: { to: KINDS.agent }, consumers: { to: KINDS.agent } },
      // Faults of shape are the registry's, whose messages say which entry has them.
      unreported: [ALL_FAULTS],
    },
    ...(registry ? fixtureKinds(registry, repo) : []),
  ]
}

/** Each schema makes a kind of the fixtures that are listed with it. */
function fixtureKinds(registry: Document, repo: Repository): Kind[] {
  const contracts = readContracts(registry).map(({ value }) => new Fields(value))
  return [...groupBy(contracts, (fields) => fromRoot(fields.text('schema') ?? ''))].map(
    ([path, sharing]) => ({
      name: `fixture of ${path}`,
      family: 'contract-fixture',
      files: () =>
        repo.documentsAt(unique(sharing.flatMap((fields) => fields.list('fixtures').map(fromRoot)))),
      data: AS_JSON,
      schema: schemaAt(repo, path).schema,
      typing: 'exact',
      unreported: [{ faults: ['repeated-key'] }],
    }),
  )
}
