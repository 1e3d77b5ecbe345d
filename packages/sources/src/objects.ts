// Snapshots whose content is in git's object store: the index, and commits.
import { createHash } from 'node:crypto'
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { attempt, blobId, extension, UserError, type FileInfo, type Snapshot } from '@agency-lint/engine'
import type { Git } from './git.ts'
import type { Checkout } from './place.ts'

const MODES: Readonly<Record<string, FileInfo['mode']>> = {
  '100755': 'executable',
  '120000': 'symlink',
  '160000': 'submodule',
}

export const modeOf = (gitMode: string): FileInfo['mode'] => MODES[gitMode] ?? 'file'

/** Splits a record of `ls-files --stage` or `ls-tree` into the words before its tab and the path after it. */
export function splitRecord(record: string): { words: string[]; path: string } {
  const tab = record.indexOf('\t')
  return { words: record.slice(0, tab).split(' '), path: record.slice(tab + 1) }
}

export async function commitSnapshot({ git }: Checkout, commit: string): Promise<Snapshot> {
  const files = new Map<string, FileInfo>()
  for (const { words, path } of (await git.records('ls-tree', '-r', '-z', commit)).map(splitRecord)) {
    files.set(path, { id: words[2] ?? '', mode: modeOf(words[0] ?? '') })
  }
  return storedSnapshot(git, files)
}

/** What `git commit` would record. */
export async function indexSnapshot({ git, hash }: Checkout, root: string): Promise<Snapshot> {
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
  const stored = storedSnapshot(git, files)
  // What is staged is nearly always on disk too, and to hash it is quicker than to ask git.
  const read = (path: string): Uint8Array => {
    const file = join(root, path)
    const bytes = attempt(() => (statSync(file).isFile() ? readFileSync(file) : undefined))
    return bytes && blobId(bytes, hash) === files.get(path)?.id ? bytes : stored.read(path)
  }
  return { files, read }
}

/** Each call for a type of file fetches this many times as many as the one before. */
const READ_AHEAD = 8

/**
 * Files are asked for one by one, but each call to git costs milliseconds. Reading further and further ahead
 * keeps a hook with one changed file at one small call, and a cold run of any size at a handful.
 */
export function storedSnapshot(git: Git, files: ReadonlyMap<string, FileInfo>): Snapshot {
  const blobs = new Map<string, Uint8Array>()
  const batchSizes = new Map<string, number>()

  const read = (path: string): Uint8Array => {
    const id = files.get(path)?.id ?? ''
    if (!blobs.has(id)) {
      const type = extension(path)
      const size = batchSizes.get(type) ?? 1
      batchSizes.set(type, size * READ_AHEAD)
      const ids = new Set([id])
      for (const [other, info] of size > 1 ? files : []) {
        if (ids.size >= size) break
        if (type !== '' && other.endsWith(type) && info.mode !== 'submodule' && !blobs.has(info.id))
          ids.add(info.id)
      }
      for (const [fetched, bytes] of fetchBlobs(git, ids)) blobs.set(fetched, bytes)
    }
    const bytes = blobs.get(id)
    if (!bytes)
      throw new UserError(`git has no content for ${path} (object ${id}); the repository is incomplete`)
    return bytes
  }
  return { files, read }
}

function* fetchBlobs(git: Git, ids: Iterable<string>): Iterable<[string, Uint8Array]> {
  const output = git.sync(['cat-file', '--batch', '--buffer'], `${[...ids].join('\n')}\n`) ?? Buffer.alloc(0)
  for (let offset = 0; offset < output.length;) {
    const start = output.indexOf('\n', offset) + 1
    const [id = '', , size] = output.toString('latin1', offset, start - 1).split(' ')
    offset = size === undefined ? start : start + Number(size) + 1
    if (size !== undefined) yield [id, output.subarray(start, offset - 1)]
  }
}
