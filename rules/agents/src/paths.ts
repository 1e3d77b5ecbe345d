// What it takes for a path in an agent's file to be there.
import {
  basename,
  dirname,
  groupBy,
  joinPath,
  memoize,
  selfAndAncestors,
  toList,
  type Repository,
  type Span,
} from '@agency-lint/engine/rules'

export interface Mention {
  written: string
  at: Span
}

/** One way to read a mention: from the folder `start`. */
export interface Reading extends Mention {
  start: string
  /** For an entry of a drawn tree, the folder that it is drawn in, from the root. */
  parent?: string
}

/** The characters of a path that holds no placeholder and no glob. */
export const PLAIN_PATH = /^[\p{L}\p{N}_./[\]()@+-]+$/u

export const exists = (path: string, repo: Repository): boolean => repo.has(path) || repo.isOpaque(path)

const pathsByName = memoize((repo: Repository) =>
  groupBy([...repo.paths, ...repo.globFolders('**')], basename),
)

/** By whole segments. */
export const endsSomePath = (ending: string, repo: Repository): boolean =>
  pathsByName(repo)
    .get(basename(ending))
    ?.some((path) => `/${path}`.endsWith(`/${ending}`)) ?? false

/** Where a path in `file` may start: its folder and each one above, nearest first. */
export const startsOf = (file: string): string[] => [...selfAndAncestors(dirname(file)), '.']

/** Leaves out those that are meant to be missing from a clone. `pathsOf` gives all that one may stand for. */
export function withoutIgnored<Missing>(
  missing: readonly Missing[],
  repo: Repository,
  pathsOf: (one: Missing) => string | readonly string[],
): Missing[] {
  const shared = missing.filter(
    (one) => !toList(pathsOf(one)).some((path) => basename(path).includes('.local.')),
  )
  const paths = shared.flatMap((one) => pathsOf(one))
  // Without git, nobody can say what a file of rules covers.
  const mayBeIgnored = (path: string): boolean =>
    startsOf(path).some((folder) => repo.hasFile(joinPath(folder, '.gitignore')))
  const ignored = new Set(repo.ignoredAmong(paths) ?? paths.filter(mayBeIgnored))
  return shared.filter((one) => !toList(pathsOf(one)).some((path) => ignored.has(path)))
}
