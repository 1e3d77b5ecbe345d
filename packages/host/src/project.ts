import { existsSync } from 'node:fs'
import { join } from 'node:path'
import {
  concealedIn,
  CONFIG_FILES,
  memorySnapshot,
  once,
  openRepository,
  overlay,
  Reader,
  UserError,
  WAIVER_FILE,
  type FileContents,
  type Repository,
  type Snapshot,
} from '@agency-lint/engine'
import {
  actingAgent,
  baseCommits,
  commitSnapshot,
  FileCache,
  findPlace,
  indexSnapshot,
  readOutside,
  workTreeSnapshot,
  type Place,
  type Variables,
} from '@agency-lint/sources'
import { build } from './build.ts'
import { gitSources } from './git-sources.ts'
import { Plugins } from './plugins/plugins.ts'
import { PRESETS } from './presets.ts'
import { parserFrom, todayFrom } from './variables.ts'

export interface ProjectOptions {
  staged?: boolean
  since?: string
  strict?: boolean
  /** The flags that were given to wake opt-in checks. */
  optIns?: readonly string[]
  /** On by default. */
  cache?: boolean
  /** Presets to have on whatever the config says. */
  also?: readonly string[]
  /** No document is going to be edited, queried or drawn, so the presets' conventions are not loaded. */
  lintsOnly?: boolean
  /** Only the config and the waivers are wanted. */
  policyOnly?: boolean
  /** Contents that stand in for those on disk, by path from the root. */
  buffers?: FileContents
}

export interface Project {
  place: Place
  repo: Repository
  /** Keeps what was parsed for the next run. It never fails. */
  saveCache(): void
}

export const locate = (cwd: string, variables: Variables, root?: string): Promise<Place> =>
  findPlace({ cwd, variables, root, rootMarks: PRESETS.flatMap(({ rootMarks = [] }) => rootMarks) })

async function snapshotFor(place: Place, { staged, policyOnly }: ProjectOptions): Promise<Snapshot> {
  const { root, checkout } = place
  if (checkout && staged) return indexSnapshot(checkout, root)
  const hasPolicy = (): boolean => [...CONFIG_FILES, WAIVER_FILE].some((file) => existsSync(join(root, file)))
  // A folder outside git may be huge, and is not walked in vain.
  return policyOnly && !checkout && !hasPolicy() ? memorySnapshot({}) : workTreeSnapshot(place)
}

/** Takes the snapshots that `options` ask for, and opens them under the policy that they hold. */
export async function openProject(
  place: Place,
  variables: Variables,
  options: ProjectOptions = {},
): Promise<Project> {
  const { checkout } = place
  const { staged, since, buffers } = options
  const [today, parser] = [todayFrom(variables), parserFrom(variables)]
  if (!checkout && (staged || since !== undefined)) {
    throw new UserError(
      `${staged ? '--staged' : '--since'} needs a git repository, and ${place.root} is in none`,
    )
  }

  const withGit = gitSources(place, options.cache !== false)
  const bases = async (): Promise<Snapshot[]> =>
    checkout
      ? Promise.all(
          (await baseCommits(checkout, since)).map(async (commit) =>
            withGit(await commitSnapshot(checkout, place.root, commit, since !== undefined), commit),
          ),
        )
      : []
  const snapshots = Promise.all([snapshotFor(place, options), bases()])
  const cache =
    checkout && options.cache !== false
      ? new FileCache(join(checkout.commonDir, 'agency-lint', 'cache'), `${build.id}-${parser}`)
      : undefined
  const [snapshot, parents] = await snapshots

  const plugins = new Plugins(place.root)
  const repo = await openRepository({
    snapshot: withGit(buffers ? overlay(snapshot, buffers) : snapshot, checkout?.head),
    parents,
    reader: new Reader(parser, cache),
    today,
    agent: once(() => actingAgent(checkout, variables)),
    listings: PRESETS,
    also: options.also,
    strict: options.strict,
    optIns: options.optIns,
    lintsOnly: options.lintsOnly,
    variables,
    loadPlugins: (file) => plugins.load(file),
    readOutside: (paths) => readOutside(paths, variables),
  })
  await plugins.prepare(repo)
  const committed = (): Set<string> => new Set([...(parents[0]?.files.values() ?? [])].map(({ id }) => id))
  return { place, repo, saveCache: () => cache?.save(committed, () => concealedIn(repo)) }
}
