import type { FileInfo, Snapshot } from '../files/snapshot.ts'
import { compareText } from '../util/collections.ts'

/** A rename is a deletion and an addition. */
export type ChangeType = 'added' | 'edited' | 'deleted'

/** What differs from `base`, by path. During a merge, a path that is as another parent has it is no change. */
export function changesBetween(
  base: Snapshot,
  now: Snapshot,
  otherParents: readonly Snapshot[],
): Map<string, ChangeType> {
  const changes: [string, ChangeType][] = []
  let shared = 0
  now.files.forEach((after, path) => {
    const before = base.files.get(path)
    if (before) shared++
    if (differ(before, after)) changes.push([path, before ? 'edited' : 'added'])
  })
  if (shared < base.files.size)
    for (const path of base.files.keys()) if (!now.files.has(path)) changes.push([path, 'deleted'])
  return new Map(
    changes
      .filter(([path]) => otherParents.every(({ files }) => differ(files.get(path), now.files.get(path))))
      .sort(([a], [b]) => compareText(a, b)),
  )
}

/** An id is only asked for when it decides, because an untracked file has to be read to have one. */
const differ = (before: FileInfo | undefined, after: FileInfo | undefined): boolean =>
  before !== after && (!before || !after || before.id !== after.id)
