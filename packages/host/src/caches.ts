// Where in git's folder a run keeps what it has worked out.
import { join } from 'node:path'
import { digest, NOW } from '@agency-lint/engine'
import { FileCache, RunStore, type Place } from '@agency-lint/sources'
import { build } from './build.ts'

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
    runs: new RunStore(join(gitDir, 'agency-lint', 'runs'), nameOf),
  }
}
