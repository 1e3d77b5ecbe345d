import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import {
  attempt,
  concealedIn,
  CONFIG_FILES,
  memorySnapshot,
  once,
  openRepository,
  overlay,
  parserInForce,
  Reader,
  remember,
  UserError,
  WAIVER_FILE,
  type FileContents,
  type Repository,
  type Revisions,
  type Snapshot,
} from '@agency-lint/engine'
import {
  actingAgent,
  baseCommits,
  commitSnapshot,
  findPlace,
  indexSnapshot,
  readOutside,
  removeFiles,
  withSurroundings,
  workTreeSnapshot,
  type Checkout,
  type Place,
  type Variables,
} from '@agency-lint/sources'
import { cachesOf, runFolders } from './caches.ts'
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
  /** The repository is not trusted, so the code that its config names is left out. */
  skipsPlugins?: boolean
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

/**
 * Opens the config and the waivers alone, which spares a commit's second hook the listing of every file.
 * A config that needs more, such as a schema's file, has the whole project opened.
 */
export async function openPolicy(
  place: Place,
  variables: Variables,
  options: ProjectOptions,
): Promise<Project> {
  const files = [...CONFIG_FILES, WAIVER_FILE].flatMap((path) => {
    const bytes = attempt(() => readFileSync(join(place.root, path)))
    return bytes ? [[path, bytes] as const] : []
  })
  const snapshot = memorySnapshot(Object.fromEntries(files))
  try {
    const parser = parserFrom(variables)
    // The first hook has just cached the config.
    const { cache } = cachesOf(place, parser, options)
    const repo = await openRevisions(place, variables, options, { snapshot }, new Reader(parser, cache))
    return { place, repo, saveCache: () => undefined }
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    return openProject(place, variables, options)
  }
}

/** Takes the snapshots that `options` ask for, and opens them under the policy that they hold. */
export async function openProject(
  place: Place,
  variables: Variables,
  options: ProjectOptions = {},
): Promise<Project> {
  const { checkout } = place
  const { staged, since, buffers } = options
  const parser = parserFrom(variables)
  if (!checkout && (staged || since !== undefined)) {
    throw new UserError(
      `${staged ? '--staged' : '--since'} needs a git repository, and ${place.root} is in none`,
    )
  }

  const withGit = gitSources(place, options.cache !== false)
  const indexes = new Map<string, Promise<Snapshot>>()
  const listing = withSurroundings(place, ({ root, checkout }) =>
    checkout && staged
      ? remember(indexes, root, () => indexSnapshot(checkout, root))
      : workTreeSnapshot({ root, checkout }),
  )
  const baseAt = async (commit: string, own: Checkout): Promise<Snapshot> => {
    const take = ({ root, checkout = own }: Place): Promise<Snapshot> =>
      commitSnapshot(checkout, root, commit, { mayFetch: since !== undefined, index: indexes.get(root) })
    return withGit(await withSurroundings(place, take), commit)
  }
  const bases = async (): Promise<Snapshot[]> =>
    checkout
      ? Promise.all((await baseCommits(checkout, since)).map((commit) => baseAt(commit, checkout)))
      : []
  const snapshots = Promise.all([listing, bases()])
  const { cache, runs } = cachesOf(place, parser, options)
  // While git looks at every file of the work tree. Any changed document will need the parser.
  if (!staged) setImmediate(() => parserInForce(parser))
  const [listed, parents] = await snapshots

  const snapshot = withGit(buffers ? overlay(listed, buffers) : listed, checkout?.head)
  const repo = await openRevisions(
    place,
    variables,
    options,
    { snapshot, parents },
    new Reader(parser, cache, runs),
  )
  const committed = (): Set<string> => new Set([...(parents[0]?.files.values() ?? [])].map(({ id }) => id))
  const saveCache = (): void => {
    cache?.save(committed, () => concealedIn(repo))
    runs?.save()
    // Where no run may be stored, one of an earlier config, in any work tree, may quote what is now known as a secret.
    if (checkout && runs && repo.policy.signature === undefined)
      for (const folder of runFolders(checkout)) removeFiles(folder)
  }
  return { place, repo, saveCache }
}

async function openRevisions(
  { root, checkout }: Place,
  variables: Variables,
  { also, strict, optIns, lintsOnly, skipsPlugins }: ProjectOptions,
  revisions: Revisions,
  reader: Reader,
): Promise<Repository> {
  const plugins = new Plugins(root)
  const repo = await openRepository({
    ...revisions,
    reader,
    today: todayFrom(variables),
    agent: once(() => actingAgent(checkout, variables)),
    listings: PRESETS,
    also,
    strict,
    optIns,
    lintsOnly,
    variables,
    findPackage: async (name, from) =>
      (await import('./shared-config.ts')).findPackage(name, from ? dirname(from) : root, reader),
    loadPlugins: skipsPlugins ? undefined : (file) => plugins.load(file),
    readOutside: (paths) => readOutside(paths, variables),
  })
  await plugins.prepare(repo)
  return repo
}
