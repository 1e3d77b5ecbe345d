import {
  isWithin,
  overlay,
  type Document,
  type FileInfo,
  type Move,
  type Plan,
  type Repository,
  type Splice,
} from '@agency-lint/engine'

/** Where `path` is after the moves. */
export function movedPath(path: string, moves: readonly Move[]): string {
  const move = moves.find(({ from }) => isWithin(path, from))
  return move ? move.to + path.slice(move.from.length) : path
}

/** The plan that makes `splices` in one document. Without any, it writes nothing. */
export const splicePlan = (document: Document, splices: readonly Splice[]): Plan => ({
  files: new Map(splices.length > 0 ? [[document.path, document.spliced(splices)]] : []),
})

/** The repository as it will be once the plan is written. */
export function afterPlan(repo: Repository, { moves = [], files }: Plan): Repository {
  const back = moves.map(({ from, to }) => ({ from: to, to: from }))
  const moved = {
    isFiltered: (path: string) => repo.snapshot.isFiltered?.(movedPath(path, back)) ?? false,
    files: new Map<string, FileInfo>(
      [...repo.snapshot.files].map(([path, info]) => [movedPath(path, moves), info]),
    ),
    read: (path: string) => repo.snapshot.read(movedPath(path, back)),
  }
  return repo.withSnapshot(overlay(moved, Object.fromEntries(files)))
}
