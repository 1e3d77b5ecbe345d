// Where in git's folder a run keeps what it has worked out.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { attempt, digest, NOW } from '@agency-lint/engine'
import { FileCache, RunStore, type Checkout, type Place } from '@agency-lint/sources'
import { build } from './build.ts'

const runsIn = (gitDir: string): string => join(gitDir, 'agency-lint', 'runs')

/** The stored runs of every work tree. */
export function runFolders({ commonDir }: Checkout): string[] {
  const linked = attempt(() => readdirSync(join(commonDir, 'worktrees'))) ?? []
  return [commonDir, ...linked.map((name) => join(commonDir, 'worktrees', name))].map(runsIn)
}

/** All that can be deleted without changing a result. */
export const cacheFolders = (checkout: Checkout): string[] => [
  ...['cache', 'history'].map((name) => join(checkout.commonDir, 'agency-lint', name)),
  ...runFolders(checkout),
]

export function cachesOf(
  { root, checkout }: Place,
  parser: string,
  { cache = true, staged = false }: { cache?: boolean; staged?: boolean },
): { cache?: FileCache; runs?: RunStore } {
  if (!checkout || !cache) return {}
  const { commonDir, gitDir } = checkout
  const version = `${build.id}-${parser}`
  // Untracked files set the work tree apart from the index for good, so neither's run is of use to the other.
  const nameOf = (run: string): string =>
    `${version}-${digest(root).slice(0, 8)}-${staged && run === NOW ? 'index' : run}`
  return {
    cache: new FileCache(join(commonDir, 'agency-lint', 'cache'), version),
    runs: new RunStore(runsIn(gitDir), nameOf),
  }
}
