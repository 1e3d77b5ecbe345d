import type { Snapshot } from '@agency-lint/engine'
import { inBatches, type Git } from './git.ts'

/**
 * A work tree's snapshot in which each of `paths` has the id that `git add` would give it. Otherwise a changed file
 * has the id of its bytes, which is another wherever git converts line ends or runs a filter.
 */
export async function withStagedIds(
  snapshot: Snapshot,
  paths: ReadonlySet<string>,
  git: Git,
): Promise<Snapshot> {
  const changed = await git.records('ls-files', '-z', '--eol', '--modified', '--others', '--exclude-standard')
  const pending = changed.flatMap((record) => {
    const tab = record.indexOf('\t')
    const path = record.slice(tab + 1)
    return paths.has(path) && !keepsLineEnds(record.slice(0, tab)) ? path : []
  })
  const files = new Map(snapshot.files)
  for (const batch of inBatches(pending)) {
    // It stops at a file that it cannot read, and the rest keep the ids that they have.
    const ids = (await git.attempt('hash-object', '--', ...batch)).stdout.split('\n')
    for (const [index, path] of batch.entries()) {
      const [info, id] = [files.get(path), ids[index]]
      if (info && id) files.set(path, { mode: info.mode, id })
    }
  }
  return { ...snapshot, files }
}

/** Unless an attribute forces it, `git add` converts no file that is stored with CRLF. `hash-object` would. */
const keepsLineEnds = (eolInfo: string): boolean =>
  /^i\/(crlf|mixed)/.test(eolInfo) && !/attr\/text(?!=auto)/.test(eolInfo)
