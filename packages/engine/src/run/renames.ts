// Follows renames from snapshots alone, so that a file moved without `git mv` is followed too.
import type { Repository } from '../model/repository.ts'
import { groupBy } from '../util/collections.ts'
import { remember } from '../util/memo.ts'
import { basename, dirname, extension, selfAndAncestors } from '../util/paths.ts'
import { alikePairs, withoutNumbers } from './likeness.ts'

/** Gives the path that one of `base` has in `now`: its own, unless it was renamed. What `base` lacks goes with its folder. */
export function renamesBetween(base: Repository, now: Repository): (path: string) => string {
  const movesByType = new Map<string, Map<string, string>>()
  const folders = new Map<string, string>()

  const followFile = (path: string): string => {
    if (now.hasFile(path)) return path
    const type = extension(path)
    return remember(movesByType, type, () => movesOf(type, base, now)).get(path) ?? path
  }

  const followFolder = (folder: string): string => {
    if (now.hasFolder(folder)) return folder
    // Most files decide, since one may have been moved elsewhere, or been taken for its look-alike.
    const votes = base.filesUnder(folder).flatMap((file) => {
      const [rest, moved] = [file.slice(folder.length), followFile(file)]
      if (moved === file) return []
      if (moved.endsWith(rest)) return moved.slice(0, -rest.length)
      // A file that is named after its folder is renamed with it.
      return dirname(file) === folder && !base.hasFolder(dirname(moved)) ? dirname(moved) : []
    })
    const [most] = [...groupBy(votes, (vote) => vote).values()].sort((a, b) => b.length - a.length)
    return most?.[0] ?? folder
  }

  return (path) => {
    if (base.hasFile(path)) return followFile(path)
    const folder = selfAndAncestors(path).find((above) => base.hasFolder(above)) ?? path
    return remember(folders, folder, () => followFolder(folder)) + path.slice(folder.length)
  }
}

/** Pairs the files of one extension that went with those that came: the same content first, then the most alike. */
function movesOf(type: string, base: Repository, now: Repository): Map<string, string> {
  const onlyIn = (repo: Repository, other: Repository): Set<string> =>
    new Set(repo.filesNotIn(other).filter((path) => extension(path) === type))
  const [gone, added] = [onlyIn(base, now), onlyIn(now, base)]
  const moves = new Map<string, string>()
  const pair = (from: string, to: string | undefined): void => {
    if (to === undefined || !gone.has(from) || !added.delete(to)) return
    gone.delete(from)
    moves.set(from, to)
  }

  const idOf = (repo: Repository, path: string): string => repo.info(path)?.id ?? ''
  const idAndName: typeof idOf = (repo, path) => `${idOf(repo, path)} ${basename(path)}`
  const idAndPlace: typeof idOf = (repo, path) => `${idOf(repo, path)} ${withoutNumbers(path)}`
  const idAndFolder: typeof idOf = (repo, path) => `${idAndName(repo, path)} ${basename(dirname(path))}`
  for (const keyOf of [idAndPlace, idAndFolder, idAndName, idOf]) {
    const twins = groupBy([...added].reverse(), (path) => keyOf(now, path))
    for (const path of gone) pair(path, twins.get(keyOf(base, path))?.pop())
  }
  if (gone.size > 0 && added.size > 0)
    for (const { from, to } of alikePairs(base, gone, now, added)) pair(from, to)
  return moves
}
