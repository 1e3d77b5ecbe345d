import type { Entry } from '../model/entry.ts'
import type { Repository } from '../model/repository.ts'
import { groupBy } from '../util/collections.ts'
import { memoize } from '../util/memo.ts'
import { scopedId } from './ids.ts'

/** An entry of the base revision, and what has become of it. */
interface Revision {
  before: Entry
  /** Absent if it is gone. */
  after: Entry | undefined
}

type Follower = (before: Entry) => Revision | undefined

/**
 * The entries of a kind in the files that the change edits or deletes. A document is followed by its path and then
 * by its id, and a row by its id alone. What cannot be followed without doubt, or compared, is left out.
 */
export function revisionsOf(kind: string, repo: Repository): Revision[] {
  const { base, changes } = repo
  if (!base || !touchesAnyKind(repo)) return []
  const old = base.entries(kind)
  const touched = old.filter(({ path }) => changes.has(path))
  if (touched.length === 0) return []
  const now = repo.entries(kind)
  const follow = repo.kind(kind)?.read ? rowFollower(old, now) : documentFollower(base, now)
  return touched
    .flatMap((before) => follow(before) ?? [])
    .filter(({ before, after }) => !after || (!before.problem && !after.problem))
}

/** A change to other files, such as code, spares a run the entries of the base. An edit may move a file between kinds. */
const touchesAnyKind = memoize(
  (repo: Repository): boolean =>
    [...repo.changes.keys()].some((path) => !repo.document(path)) ||
    repo.kinds.some((kind) => repo.documentsOf(kind).some(({ path }) => repo.changes.has(path))),
)

function documentFollower(base: Repository, now: readonly Entry[]): Follower {
  const byPath = new Map(now.map((entry) => [entry.path, entry]))
  const added = groupBy(
    now.filter((entry) => !base.hasFile(entry.path) && entry.id !== undefined),
    scopedId,
  )
  return (before) =>
    before.problem
      ? undefined
      : { before, after: byPath.get(before.path) ?? added.get(scopedId(before))?.[0] }
}

function rowFollower(old: readonly Entry[], now: readonly Entry[]): Follower {
  const [oldById, nowById] = [groupBy(old, scopedId), groupBy(now, scopedId)]
  // A row that seems gone may be one that has lost its id, or be in a file that can no longer be read.
  const mayBeHidden = (nowById.get(undefined)?.length ?? 0) > (oldById.get(undefined)?.length ?? 0)

  return (before) => {
    const key = scopedId(before)
    if (key === undefined) return undefined
    const [were, are] = [oldById.get(key) ?? [], nowById.get(key) ?? []]
    if (are.length === 0) return mayBeHidden ? undefined : { before, after: undefined }
    // Rows that share an id can only be told apart by their files.
    const rivals = (rows: Entry[]): Entry[] =>
      were.length + are.length > 2 ? rows.filter(({ path }) => path === before.path) : rows
    const [after, another] = rivals(are)
    return after && !another && rivals(were).length === 1 ? { before, after } : undefined
  }
}
