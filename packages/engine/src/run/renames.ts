// Follows renames from snapshots alone, so that a file moved without `git mv` is followed too.
import type { Repository } from '../model/repository.ts'
import { groupBy } from '../util/collections.ts'
import { memoize, remember } from '../util/memo.ts'
import { basename, extension } from '../util/paths.ts'

/** As in git: half of the lines. */
const LEAST_LIKENESS = 0.5
/** Likeness is worked out pair by pair, so among more new files than this only those of the same name are tried. */
const MOST_CANDIDATES = 200

const linesIn = memoize(
  ({ text }: { text: string }) => new Set(text.split('\n').filter((line) => line.trim() !== '')),
)

function likeness(a: { text: string }, b: { text: string }): number {
  const [lines, others] = [linesIn(a), linesIn(b)]
  return [...lines].filter((line) => others.has(line)).length / Math.max(lines.size, others.size, 1)
}

/** Gives the path that a file or folder of `base` has in `now`: its own, unless it was renamed. */
export function renamesBetween(base: Repository, now: Repository): (path: string) => string {
  const added = now.paths.filter((path) => !base.hasFile(path))
  const byExtension = groupBy(added, extension)
  const taken = new Set<string>()
  const known = new Map<string, string>()

  const followFile = (path: string): string => {
    const before = base.document(path)
    const free = (byExtension.get(extension(path)) ?? []).filter((candidate) => !taken.has(candidate))
    const namesakes = free.filter((candidate) => basename(candidate) === basename(path))
    const identical = [...namesakes, ...free].find(
      (candidate) => now.info(candidate)?.id === base.info(path)?.id,
    )
    const scored = (identical ? [] : free.length > MOST_CANDIDATES ? namesakes : free).flatMap(
      (candidate) => {
        const after = now.document(candidate)
        return before && after ? { candidate, score: likeness(before, after) } : []
      },
    )
    const moved =
      identical ??
      scored.filter(({ score }) => score >= LEAST_LIKENESS).sort((a, b) => b.score - a.score)[0]?.candidate
    if (moved) taken.add(moved)
    return moved ?? path
  }

  const followFolder = (folder: string): string => {
    for (const file of base.filesUnder(folder)) {
      const [rest, moved] = [file.slice(folder.length), follow(file)]
      if (moved !== file && moved.endsWith(rest)) return moved.slice(0, -rest.length)
    }
    return folder
  }

  const follow = (path: string): string =>
    now.has(path) || !base.has(path)
      ? path
      : remember(known, path, () => (base.hasFile(path) ? followFile(path) : followFolder(path)))
  return follow
}
