import type { Snapshot } from '../files/snapshot.ts'
import { compareText } from '../util/collections.ts'

/** A rename is a deletion and an addition. */
export type ChangeType = 'added' | 'edited' | 'deleted'

/** What differs from `base`, by path. During a merge, a path that is as another parent has it is no change. */
export function changesBetween(
  base: Snapshot,
  now: Snapshot,
  otherParents: readonly Snapshot[],
): Map<string, ChangeType> {
  const differs = (path: string, parent: Snapshot): boolean => {
    const [before, after] = [parent.files.get(path), now.files.get(path)]
    // An id is only asked for when it decides, because an untracked file has to be read to have one.
    return before && after ? before.id !== after.id : before !== after
  }
  const deleted = [...base.files.keys()].filter((path) => !now.files.has(path))
  const changed = [...now.files.keys(), ...deleted].filter(
    (path) => differs(path, base) && otherParents.every((parent) => differs(path, parent)),
  )
  const typeOf = (path: string): ChangeType =>
    !base.files.has(path) ? 'added' : now.files.has(path) ? 'edited' : 'deleted'
  return new Map(changed.sort(compareText).map((path) => [path, typeOf(path)]))
}
