// Tasks as the checks see them, in either dialect.
import {
  fromRoot,
  globBase,
  groupBy,
  isExclusion,
  isLiteralPath,
  isOutside,
  knownItems,
  memoize,
  pathMatcher,
  quote,
  remember,
  selfAndAncestors,
  unique,
  type Entry,
  type Repository,
  type Scalar,
} from '@agency-lint/engine/rules'
import { dialectOf, KINDS } from './board.ts'

/** Holds the id that a task's file name gives, by which it is found even if the file is broken. */
export const FILE_ID = 'id in the file name'

export const nameOf = (task: Entry): string => quote(task.id ?? task.path)

/** A task whose status is unknown is neither finished nor unfinished. */
export const isUnfinished = (task: Entry): boolean => task.knows('status') && !task.isClosed

export const unfinishedTasks = (repo: Repository): Entry[] => repo.entries(KINDS.task).filter(isUnfinished)

/** The tasks that the values of `key` name, where there is such a task. */
export const tasksNamedIn = (task: Entry, key: string, repo: Repository): { named: Entry; at: Scalar }[] =>
  repo.graph
    .edgesIn(task)
    .flatMap((edge) =>
      edge.key === key && edge.target?.main ? { named: edge.target.main, at: edge.value } : [],
    )

export const dependenciesOf = (task: Entry, repo: Repository): ReturnType<typeof tasksNamedIn> =>
  tasksNamedIn(task, dialectOf(repo).dependencies, repo)

export const fileListOf = (task: Entry, repo: Repository): Scalar[] => knownItems(task, dialectOf(repo).files)

/** One item of a task's file list, and the paths that it stands for. */
interface Listing {
  item: Scalar
  paths: readonly string[]
}

export function listingsOf(task: Entry, repo: Repository): Listing[] {
  const items = fileListOf(task, repo)
  const excluded = items.flatMap(({ text }) => (isExclusion(text) ? text.slice(1) : []))
  const isExcluded = excluded.length > 0 ? pathMatcher(excluded) : undefined
  return items
    .filter(({ text }) => !isExclusion(text))
    .map((item) => {
      const paths = expanderOf(repo)(item.text)
      return { item, paths: isExcluded ? paths.filter((path) => !isExcluded(path)) : paths }
    })
}

/** Globs are matched against the files that exist, and those that some task plans to write. */
const expanderOf = memoize((repo: Repository) => {
  const literals = repo
    .entries(KINDS.task)
    .flatMap((task) => fileListOf(task, repo).map(({ text }) => text))
    .filter(isLiteralPath)
  const candidates = unique([...repo.paths.filter((path) => !isOutside(path)), ...literals.map(fromRoot)])
  const below = groupBy(
    candidates.flatMap((path) => [...selfAndAncestors(path), '.'].map((folder) => ({ folder, path }))),
    ({ folder }) => folder,
  )
  const expanded = new Map<string, string[]>()
  return (pattern: string): string[] =>
    remember(expanded, pattern, () =>
      (below.get(fromRoot(globBase(pattern))) ?? [])
        .map(({ path }) => path)
        .filter(pathMatcher([pattern]))
        .filter((path) => !repo.hasFolder(path)),
    )
})
