import { join } from 'node:path'
import { digest, remember, type History, type Snapshot } from '@agency-lint/engine'
import { FileCache, GitHistory, ignoreRulesOf, pathFromTop, type Place } from '@agency-lint/sources'
import { build } from './build.ts'

/** Gives snapshots git's ignore rules, and the history up to a commit. Neither costs anything until a check asks. */
export function gitSources(
  place: Place,
  isCached: boolean,
): (snapshot: Snapshot, commit: string | undefined) => Snapshot {
  const { checkout } = place
  if (!checkout) return (snapshot) => snapshot
  const { git, commonDir, head, isShallow } = checkout
  const ignoreRules = ignoreRulesOf(git)
  const histories = new Map<string, History>()

  // Apart from the main cache, which every run reads: a history can name very many paths.
  const cacheFor = (commit: string) => (): FileCache | undefined => {
    const root = digest(pathFromTop(place, '.'))
    const name = `${build.id}-${root}-${commit === head ? 'head' : 'base'}`
    return isCached ? new FileCache(join(commonDir, 'agency-lint', 'history'), name) : undefined
  }
  const historyOf = (commit: string): History =>
    remember(histories, commit, () => new GitHistory(git, commit, cacheFor(commit)))

  return (snapshot, commit) => ({
    ...snapshot,
    ignoreRules,
    history: commit === undefined || isShallow ? undefined : historyOf(commit),
  })
}
