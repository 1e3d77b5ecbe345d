import type { Entry } from '../model/entry.ts'
import type { Kind } from '../model/kind.ts'
import type { Repository } from '../model/repository.ts'
import { groupBy } from '../util/collections.ts'

/** An entry of the base revision, and what has become of it. */
export interface Revision {
  before: Entry
  /** Absent if it is gone. */
  after: Entry | undefined
}

/**
 * The entries of a kind in the files that the change edits or deletes. A document is followed by its path and then
 * by its id. A row is followed by its id, in its own file first; one whose file has become unreadable is left out.
 */
export function revisionsOf(kind: Kind, repo: Repository): Revision[] {
  const { base, changes } = repo
  if (!base || changes.size === 0) return []
  const changed = repo.entries(kind.name).filter(({ path }) => changes.has(path))
  const keyOf = ({ scope, id }: Entry): string | undefined =>
    id === undefined ? undefined : `${scope}\0${id}`
  const byId = groupBy(changed, keyOf)
  const byPath = groupBy(changed, ({ path }) => path)

  return base
    .entries(kind.name)
    .filter(({ path, problem }) => changes.has(path) && !problem)
    .flatMap((before) => {
      const sameId = before.id === undefined ? [] : (byId.get(keyOf(before)) ?? [])
      const sameFile = byPath.get(before.path) ?? []
      const after = before.span
        ? (sameId.find(({ path }) => path === before.path) ?? sameId[0])
        : (sameFile[0] ?? sameId.find(({ path }) => !base.hasFile(path)))
      const isUntraceable =
        before.span &&
        (before.id === undefined || (!after && sameFile.some((entry) => entry.id === undefined)))
      return isUntraceable || after?.problem ? [] : { before, after }
    })
}
