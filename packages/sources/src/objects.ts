// Snapshots whose content is in git's object store: the index, and commits.
import { createHash } from 'node:crypto'
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { attempt, blobId, UserError, type FileInfo, type Snapshot } from '@agency-lint/engine'
import { blobReader } from './blobs.ts'
import { throughFilters } from './filters.ts'
import type { Checkout } from './place.ts'
import { modeOf, splitRecord } from './records.ts'

/** With `mayFetch`, a partial clone is given the files in which the commit differs from HEAD, once they are wanted. */
export async function commitSnapshot(
  checkout: Checkout,
  root: string,
  commit: string,
  mayFetch = false,
): Promise<Snapshot> {
  const { git } = checkout
  const files = new Map<string, FileInfo>()
  for (const { words, path } of (await git.records('ls-tree', '-r', '-z', commit)).map(splitRecord)) {
    files.set(path, { id: words[2] ?? '', mode: modeOf(words[0] ?? '') })
  }
  // A diff fetches all that it compares at once, where any other command fetches blob by blob.
  const fetch = (type: string): void =>
    void git
      .with({ GIT_TERMINAL_PROMPT: '0' })
      .sync(['diff', '--shortstat', '--no-renames', commit, 'HEAD', '--', `*${type}`])
  const read = blobReader(checkout, files, { listedIn: [commit], fetch: mayFetch ? fetch : undefined })
  return throughFilters({ files, read }, checkout, root)
}

/** What `git commit` would record. */
export async function indexSnapshot(checkout: Checkout, root: string): Promise<Snapshot> {
  const { git, hash } = checkout
  const files = new Map<string, FileInfo>()
  // As a difference from nothing, because `ls-files` shows a file that is only intended to be added as an empty one.
  const nothing = createHash(hash).update('tree 0\0').digest('hex')
  const flags = [
    '--cached',
    '-z',
    '--no-renames',
    '--relative',
    '--ita-invisible-in-index',
    '--ignore-submodules=none',
  ]
  const records = await git.records('diff-index', ...flags, nothing, '--')
  for (let index = 0; index < records.length; index += 2) {
    const [, mode = '', , id = '', status] = records[index]?.split(' ') ?? []
    const path = records[index + 1] ?? ''
    if (status === 'U')
      throw new UserError(`${path} has a merge conflict in git's index; resolve it and stage it first`)
    files.set(path, { id, mode: modeOf(mode) })
  }
  const stored = blobReader(checkout, files, { listedIn: ['--indexed-objects'] })
  // What is staged is nearly always on disk too, and to hash it is quicker than to ask git.
  const read = (path: string): Uint8Array => {
    const file = join(root, path)
    const bytes = attempt(() => (statSync(file).isFile() ? readFileSync(file) : undefined))
    return bytes && blobId(bytes, hash) === files.get(path)?.id ? bytes : stored(path)
  }
  return throughFilters({ files, read }, checkout, root)
}
