// Follows renames from snapshots alone, so that a file moved without `git mv` is followed too.
import type { Repository } from '../model/repository.ts'
import { groupBy } from '../util/collections.ts'
import { remember } from '../util/memo.ts'
import { basename, extension, lineage } from '../util/paths.ts'

/** As in git: half of the lines. */
const LEAST_LIKENESS = 0.5
/** A line that more new files than this have is boilerplate, and no reason to compare a file with each of them. */
const MOST_SHARERS = 20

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
    for (const file of base.filesUnder(folder)) {
      const [rest, moved] = [file.slice(folder.length), followFile(file)]
      if (moved !== file && moved.endsWith(rest)) return moved.slice(0, -rest.length)
    }
    return folder
  }

  return (path) => {
    if (base.hasFile(path)) return followFile(path)
    const folder = lineage(path).find((above) => base.hasFolder(above)) ?? path
    return remember(folders, folder, () => followFolder(folder)) + path.slice(folder.length)
  }
}

/** Pairs the files of one extension that went with those that came: the same content first, then the most alike. */
function movesOf(type: string, base: Repository, now: Repository): Map<string, string> {
  const onlyIn = (repo: Repository, other: Repository): Set<string> =>
    new Set(repo.paths.filter((path) => !other.hasFile(path) && extension(path) === type))
  const [gone, added] = [onlyIn(base, now), onlyIn(now, base)]
  const moves = new Map<string, string>()
  const pair = (from: string, to: string | undefined): void => {
    if (to === undefined || !gone.has(from) || !added.delete(to)) return
    gone.delete(from)
    moves.set(from, to)
  }

  const idOf = (repo: Repository, path: string): string => repo.info(path)?.id ?? ''
  const idAndName: typeof idOf = (repo, path) => `${idOf(repo, path)} ${basename(path)}`
  for (const keyOf of [idAndName, idOf]) {
    const twins = groupBy([...added].reverse(), (path) => keyOf(now, path))
    for (const path of gone) pair(path, twins.get(keyOf(base, path))?.pop())
  }
  if (gone.size > 0 && added.size > 0)
    for (const { from, to } of alikePairs(linesOf(base, gone), linesOf(now, added))) pair(from, to)
  return moves
}

interface Lines {
  path: string
  lines: Set<string>
}

const linesOf = (repo: Repository, paths: Iterable<string>): Lines[] =>
  [...paths].map((path) => ({
    path,
    lines: new Set(
      repo
        .document(path)
        ?.text.split('\n')
        .filter((line) => line.trim() !== ''),
    ),
  }))

function likeness(a: Lines, b: Lines): number {
  return [...a.lines].filter((line) => b.lines.has(line)).length / Math.max(a.lines.size, b.lines.size)
}

/** The most alike first. */
function alikePairs(gone: Lines[], added: Lines[]): { from: string; to: string }[] {
  const sharers = new Map<string, Lines[]>()
  for (const file of added) for (const line of file.lines) remember(sharers, line, () => []).push(file)

  const pairs = gone.flatMap((from) => {
    const groups = [...from.lines].map((line) => sharers.get(line) ?? [])
    const candidates = new Set(groups.filter(({ length }) => length <= MOST_SHARERS).flat())
    return [...candidates].map((to) => ({ from: from.path, to: to.path, score: likeness(from, to) }))
  })
  return pairs.filter(({ score }) => score >= LEAST_LIKENESS).sort((a, b) => b.score - a.score)
}
