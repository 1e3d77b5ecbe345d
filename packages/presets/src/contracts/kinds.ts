// The registry, its agents and contracts, and their fixtures, declared for the general mechanisms.
import {
  AS_JSON,
  Fields,
  fromPlain,
  fromRoot,
  groupBy,
  itemsAt,
  unique,
  valueAt,
  type Document,
  type Found,
  type Kind,
  type Repository,
} from '@agency-lint/engine/rules'
import { KINDS, registryPath, schemaAt } from '@agency-lint/rules-contracts'
import { BOOLEAN, FILLED, list, matching, record } from '../shapes.ts'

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

function readAgents({ data }: Document): Found[] {
  const agents = valueAt(data.root, ['agents'])
  if (agents?.type !== 'mapping')
    return [{ problem: { reason: 'absent', message: 'the agents are unknown' } }]
  return agents.fields.map((field) => ({ value: fromPlain({ name: field.key }, field) }))
}

export function kindsOf(repo: Repository): Kind[] {
  const registry = repo.document(registryPath(repo))
  const files = (): Document[] => (registry ? [registry] : [])
  return [
    { name: KINDS.registry, files, schema: { root: REGISTRY }, routes: [{ by: 'contracts/registry' }] },
    { name: KINDS.agent, label: 'agent', files, read: readAgents, id: 'name', routes: [{ by: null }] },
    {
      name: KINDS.contract,
      files,
      read: readContracts,
      schema: { root: CONTRACT },
      id: 'id',
      edges: { producer: { to: KINDS.agent }, consumers: { to: KINDS.agent } },
      // Faults of shape are the registry's, whose messages say which entry has them.
      routes: [{ faults: ['duplicate', 'dangling'], by: 'contracts/registry' }, { by: null }],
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
      files: () =>
        unique(sharing.flatMap((fields) => fields.list('fixtures').map(fromRoot))).flatMap(
          (fixture) => repo.document(fixture) ?? [],
        ),
      data: AS_JSON,
      schema: schemaAt(repo, path).schema,
      typing: 'exact',
      routes: [{ faults: ['repeated-key'], by: null }, { by: 'contracts/fixture' }],
    }),
  )
}
