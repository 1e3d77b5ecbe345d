// The rule tester: runs one check on files in memory, through the whole engine.
import {
  lint,
  memorySnapshot,
  openRepository,
  planFixes,
  Reader,
  type Cache,
  type Check,
  type FileContents,
  type Finding,
  type Repository,
} from '@agency-lint/engine'
import { PRESETS } from '@agency-lint/host'

export const TODAY = '2026-03-05'

export interface Scene {
  /** The base revision. The files under test are laid over it, and `null` deletes one. */
  base?: FileContents
  /** The other parent of a merge in progress, laid over `base`. */
  merging?: FileContents
  /** Written as the config file. */
  config?: object
  variables?: Readonly<Record<string, string>>
  agent?: string
  today?: string
  strict?: boolean
  /** On beside those that are detected or configured. */
  presets?: readonly string[]
}

/** Opens files in memory as a repository. */
export function repositoryOf(
  files: FileContents,
  scene: Scene = {},
  reader = new Reader(),
): Promise<Repository> {
  const { base, merging, config, variables = {} } = scene
  const settings = config ? { 'agency-lint.json': JSON.stringify(config) } : undefined
  return openRepository({
    snapshot: memorySnapshot({ ...settings, ...base, ...files }),
    parents: [base, merging].flatMap((own) => (own ? memorySnapshot({ ...settings, ...base, ...own }) : [])),
    reader,
    today: scene.today ?? TODAY,
    agent: () => scene.agent ?? variables.AGENCY_AGENT,
    listings: PRESETS,
    also: scene.presets,
    strict: scene.strict,
    optIns: PRESETS.flatMap(({ flags = [] }) => flags.map(({ name }) => name)),
    variables,
  })
}

/** The first preset that lists the check, unless that is the one that is always on. */
export async function homeOf(check: Check): Promise<string[]> {
  for (const listing of PRESETS) {
    if ((await listing.load()).checks.includes(check)) return listing.always ? [] : [listing.name]
  }
  throw new Error(`no preset lists ${check.name}`)
}

const describe = ({ path, at, message }: Finding): string => `${path}${at ? `:${at.line}` : ''} ${message}`

export interface Tester {
  findings: (files: FileContents, scene?: Scene) => Promise<Finding[]>
  /** Each finding as `path:line message`. */
  lint: (files: FileContents, scene?: Scene) => Promise<string[]>
  /** The files that the check's fixes change, with their new text. Throws unless every fixable finding is then gone. */
  fix: (files: FileContents, scene?: Scene) => Promise<Record<string, string>>
}

/**
 * The check's own preset is on unless a scene names others. Every run is made twice, and the second takes what it can
 * from the cache and from the tester's last run. So each test also shows that the check's reads are recorded.
 */
export function tester(check: Check): Tester {
  const [cache, runs] = [jsonCache(), jsonCache()]
  const only = (other: Check): boolean => other === check
  const open = async (files: FileContents, scene?: Scene, reader?: Reader): Promise<Repository> =>
    repositoryOf(files, { presets: await homeOf(check), ...scene }, reader)

  const findings: Tester['findings'] = async (files, scene) => {
    const cold = lint(await open(files, scene, new Reader('satteri', cache)), { only }).findings
    const warm = lint(await open(files, scene, new Reader('satteri', cache, runs)), { only }).findings
    if (JSON.stringify(cold) !== JSON.stringify(warm))
      throw new Error(`${check.name} finds something else from the cache`)
    return cold
  }

  return {
    findings,
    lint: async (files, scene) => (await findings(files, scene)).map(describe),
    async fix(files, scene) {
      const { files: fixed, result } = planFixes(await open(files, scene), { only })
      const left = result.findings.find(({ fixes }) => fixes.length > 0)
      if (left) throw new Error(`the fix does not remove ${describe(left)}`)
      return Object.fromEntries([...fixed].map(([path, bytes]) => [path, Buffer.from(bytes).toString()]))
    },
  }
}

/** Holds only what survives JSON, as the real one does. */
export function jsonCache(): Cache {
  const records = new Map<string, string>()
  return {
    get: (key): unknown => JSON.parse(records.get(key) ?? 'null') ?? undefined,
    set: (key, value) => records.set(key, JSON.stringify(value)),
  }
}
