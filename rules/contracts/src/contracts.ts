// The registry as the checks see it. What breaks its schema is `undefined` here.
import {
  defineSettings,
  folderSetting,
  fromRoot,
  groupBy,
  isKnown,
  joinPath,
  memoize,
  unique,
  type Entry,
  type Repository,
} from '@agency-lint/engine/rules'

export const settings = defineSettings({
  dir: folderSetting('contracts', 'The folder that holds `registry.yaml` and `notices/`.'),
})

export const KINDS = { registry: 'contract-registry', agent: 'contract-agent', contract: 'contract' } as const

export const folderOf = (repo: Repository): string => fromRoot(repo.optionsOf(settings).dir)

export const registryPath = (repo: Repository): string => joinPath(folderOf(repo), 'registry.yaml')

export interface Contract {
  /** The registry's. */
  path: string
  entry: Entry
  id: string | undefined
  schema: string | undefined
  fixtures: readonly string[] | undefined
  producer: string | undefined
  consumers: readonly string[] | undefined
  isRetired: boolean | undefined
}

export const contractsOf = memoize((repo: Repository): Contract[] =>
  repo.entries(KINDS.contract).map((entry) => {
    const schema = entry.value('schema')
    const listed = (key: string): string[] | undefined => (entry.knows(key) ? entry.values(key) : undefined)
    const fixtures = listed('fixtures')?.map(fromRoot)
    return {
      path: entry.path,
      entry,
      id: entry.id,
      schema: schema && fromRoot(schema),
      fixtures: fixtures && unique(fixtures),
      producer: entry.value('producer'),
      consumers: listed('consumers'),
      isRetired: entry.knows('retired') ? entry.value('retired')?.toLowerCase() === 'true' : undefined,
    }
  }),
)

/** Whether the registry has a list of contracts that can be read. */
export const listsContracts = (repo: Repository): boolean =>
  repo.entries(KINDS.registry).some((registry) => isKnown(registry, ['contracts']))

export const contractsById = memoize((repo: Repository) => groupBy(contractsOf(repo), ({ id }) => id))

/** The one contract with that id. */
export function contractNamed(repo: Repository, id: string | undefined): Contract | undefined {
  const [contract, another] = contractsById(repo).get(id) ?? []
  return id === undefined || another ? undefined : contract
}
