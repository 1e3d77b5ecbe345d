// Writes fixes to git's index, and carries each into every other copy of the file that the user has.
// Nothing is stashed, reset or checked out, and each step is one rename, so no moment is a bad one to be killed.
import { accessSync, constants, existsSync, lstatSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { attempt, messageOf, UserError, type FileTree } from '@agency-lint/engine'
import { inBatches, type Git } from './git.ts'
import { mergeBytes } from './merge.ts'
import { pathFromTop, type Checkout } from './place.ts'
import { listIndex, type IndexEntry } from './records.ts'
import { writeAll } from './write.ts'

interface Site {
  root: string
  checkout: Checkout
}

interface Update {
  entry: IndexEntry
  bytes: Uint8Array
  isFiltered: boolean
}

export interface Staging {
  /** By path, why a file's fixes cannot be carried along. */
  conflicts: Map<string, string>
  /** Call it inside `withLock`, and only if there is no conflict. */
  write(): void
}

/** `staged` is the index as it was judged, and `fixed` has the new bytes of some of its files. */
export function planStaging(site: Site, staged: FileTree, fixed: ReadonlyMap<string, Uint8Array>): Staging {
  const indexes = indexesOf(site.checkout).map((git) => ({
    git,
    entries: entriesOf(git),
    updates: [] as Update[],
  }))
  const conflicts = new Map<string, string>()
  const [files, asRead] = [new Map<string, Uint8Array>(), new Map<string, Uint8Array>()]

  for (const [path, bytes] of fixed) {
    const base = staged.snapshot.read(path)
    const isFiltered = staged.snapshot.isFiltered?.(path) ?? false
    const own = indexes[0]?.entries.get(path)
    if (!own || own.id !== staged.info(path)?.id) throw changedMeanwhile(path)

    for (const { git, entries, updates } of indexes) {
      const entry = entries.get(path)
      const held = entry?.id === own.id ? base : entry && readBlob(site, git, entry, isFiltered)
      const merged = held && mergeBytes(site, held, base, bytes)
      if (entry && merged) updates.push({ entry, bytes: merged, isFiltered })
      else conflicts.set(path, 'it has staged changes in the same place that this commit leaves out')
    }

    const file = join(site.root, path)
    if (own.tag.toUpperCase() === 'S' && !existsSync(file)) continue
    const onDisk = readWritable(file)
    const merged = onDisk && mergeBytes(site, onDisk, base, bytes)
    if (onDisk && merged) {
      asRead.set(path, onDisk)
      files.set(path, merged)
    } else
      conflicts.set(
        path,
        onDisk ? 'it has unstaged changes in the same place' : 'it is no writable file on disk',
      )
  }

  return {
    conflicts,
    write() {
      const stored = indexes.map(({ git, updates }) => ({
        git,
        updates: updates.map((one) => store(git, one)),
      }))
      // The disk first. A fix that is only there merges with itself next time; one only in the index would look undone.
      writeAll(site, { files }, (path) => asRead.get(path))
      try {
        for (const { git, updates } of stored.toReversed()) updateIndex(site, git, updates)
      } catch (error) {
        throw new UserError(`the fixes are in the work tree, but could not be staged: ${messageOf(error)}`)
      }
    },
  }
}

const changedMeanwhile = (path: string): UserError =>
  new UserError(`${path} was staged again after it was read; run the command again`)

/** `git commit FILE` commits from an index of its own, while the one that the user will have next waits under its lock. */
function indexesOf({ git, gitDir }: Checkout): Git[] {
  const waiting = join(gitDir, 'index.lock')
  const isPartial =
    basename(git.variables.GIT_INDEX_FILE ?? '').startsWith('next-index-') && existsSync(waiting)
  return isPartial ? [git, git.with({ GIT_INDEX_FILE: waiting })] : [git]
}

const entriesOf = (git: Git): Map<string, IndexEntry> =>
  new Map(listIndex(git).map((entry) => [entry.path, entry]))

const readBlob = (
  site: Site,
  git: Git,
  { path, id }: IndexEntry,
  isFiltered: boolean,
): Uint8Array | undefined =>
  git.sync(['cat-file', ...(isFiltered ? ['--filters', `--path=${pathFromTop(site, path)}`] : ['blob']), id])

const readWritable = (file: string): Uint8Array | undefined =>
  attempt(() => {
    accessSync(file, constants.W_OK)
    return lstatSync(file).isFile() ? readFileSync(file) : undefined
  })

function store(git: Git, { entry, bytes, isFiltered }: Update): { entry: IndexEntry; id: string } {
  const conversion = isFiltered ? `--path=${entry.path}` : '--no-filters'
  return { entry, id: git.syncOrThrow(['hash-object', '-w', '--stdin', conversion], bytes).trim() }
}

function updateIndex(site: Site, git: Git, updates: readonly { entry: IndexEntry; id: string }[]): void {
  const now = entriesOf(git)
  const stale = updates.find(({ entry }) => now.get(entry.path)?.id !== entry.id)
  if (stale) throw changedMeanwhile(stale.entry.path)

  for (const batch of inBatches(updates)) {
    // Without `--add`, so that an index that git has removed meanwhile is not made anew.
    const entries = batch.flatMap(({ entry, id }) => [
      '--cacheinfo',
      `${entry.mode},${id},${pathFromTop(site, entry.path)}`,
    ])
    // A new entry has neither of these marks.
    const marked = (flag: string, tags: string): string[] => {
      const paths = batch.flatMap(({ entry }) => (tags.includes(entry.tag) ? `./${entry.path}` : []))
      return paths.length > 0 ? [flag, ...paths] : []
    }
    const marks = [...marked('--skip-worktree', 'Ss'), ...marked('--assume-unchanged', 'hs')]
    git.syncOrThrow(['update-index', ...entries, ...marks])
  }
  // Without their times, git's plumbing would call the files changed.
  git.sync(['update-index', '-q', '--refresh'])
}
