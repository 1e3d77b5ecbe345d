// Snapshots whose content is in git's object store: the index, and commits.
import { createHash } from 'node:crypto'
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { attempt, blobId, UserError, type FileInfo, type Snapshot } from '@agency-lint/engine'
import { blobReader } from './blobs.ts'
import { throughFilters } from './filters.ts'
import type { Git } from './git.ts'
import type { Checkout } from './place.ts'
import { modeOf } from './records.ts'

type Files = Snapshot['files']

interface CommitOptions {
  /** A partial clone is given the files in which the commit differs from HEAD, once they are wanted. */
  mayFetch?: boolean
  /** The snapshot of the index, if there is one. A commit differs from it in few files, and only those are listed. */
  index?: Promise<Snapshot>
}

const DIFF_INDEX = [
  'diff-index',
  '--cached',
  '-z',
  '--no-renames',
  '--relative',
  '--ita-invisible-in-index',
  '--ignore-submodules=none',
]

/** One side of a record `:mode mode id id status`. By place, since splitting tens of thousands of these is slow. */
function sideOf(record: string, side: 0 | 1): FileInfo {
  const idLength = (record.length - 18) / 2
  const modeAt = 1 + 7 * side
  const idAt = 15 + (idLength + 1) * side
  return { id: record.slice(idAt, idAt + idLength), mode: modeOf(record.slice(modeAt, modeAt + 6)) }
}

/** Of `mode type id<tab>path` records. */
async function treeOf(git: Git, commit: string): Promise<Files> {
  const files = new Map<string, FileInfo>()
  for (const record of await git.records('ls-tree', '-r', '-z', commit)) {
    const tab = record.indexOf('\t')
    const id = record.slice(record.indexOf(' ', 7) + 1, tab)
    files.set(record.slice(tab + 1), { id, mode: modeOf(record.slice(0, 6)) })
  }
  return files
}

async function treeFromIndex(git: Git, commit: string, index: Promise<Snapshot>): Promise<Files> {
  const [records, staged] = await Promise.all([git.records(...DIFF_INDEX, commit, '--'), index])
  const files = new Map(staged.files)
  for (let next = 0; next < records.length; next += 2) {
    const [record = '', path = ''] = [records[next], records[next + 1]]
    if (record.endsWith('A')) files.delete(path)
    else files.set(path, sideOf(record, 0))
  }
  return files
}

export async function commitSnapshot(
  checkout: Checkout,
  root: string,
  commit: string,
  { mayFetch = false, index }: CommitOptions = {},
): Promise<Snapshot> {
  const { git } = checkout
  const files = await (index ? treeFromIndex(git, commit, index) : treeOf(git, commit))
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
  const records = await git.records(...DIFF_INDEX, nothing, '--')
  for (let next = 0; next < records.length; next += 2) {
    const record = records[next] ?? ''
    const path = records[next + 1] ?? ''
    if (record.endsWith('U'))
      throw new UserError(`${path} has a merge conflict in git's index; resolve it and stage it first`)
    files.set(path, sideOf(record, 1))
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
