import { Buffer } from 'node:buffer'
import { createHash } from 'node:crypto'
import type { History, IgnoreRules } from './history.ts'

export interface FileInfo {
  /** Git's object id of the content. */
  readonly id: string
  readonly mode: 'file' | 'executable' | 'symlink' | 'submodule'
  /** A sparse checkout leaves it off the disk. */
  readonly isSparse?: boolean
}

/** A set of files at one moment: a work tree, git's index, a commit, or any of them under an editor's buffers. */
export interface Snapshot {
  readonly files: ReadonlyMap<string, FileInfo>
  /** Throws if the file cannot be read. */
  read(path: string): Uint8Array
  /** Whether git stores the file through a filter, so that its id does not name what is read. */
  isFiltered?(path: string): boolean
  /** Where the root lies below git's top level: its path from there, and the same revision of the whole repository. */
  readonly around?: { home: string; snapshot: Snapshot }
  /** Absent outside git, before the first commit, and in a shallow clone. */
  readonly history?: History
  /** Absent outside git. */
  readonly ignoreRules?: IgnoreRules
}

/** Thrown by `read` for content that only a network or a key would give. The message follows the words "the file". */
export class UnavailableError extends Error {}

export type HashName = 'sha1' | 'sha256'

/** Contents by path. In an overlay, `null` deletes. */
export type FileContents = Readonly<Record<string, string | Uint8Array | null>>

export const blobId = (bytes: Uint8Array, hash: HashName = 'sha1'): string =>
  createHash(hash).update(`blob ${bytes.length}\0`).update(bytes).digest('hex')

export const hashOfId = (id: string): HashName => (id.length === 64 ? 'sha256' : 'sha1')

const NOTHING: Snapshot = {
  files: new Map(),
  read: (path) => {
    throw new Error(`there is no file ${path}`)
  },
}

/** `snapshot` with some files replaced, added or deleted in memory. */
export function overlay(snapshot: Snapshot, contents: FileContents): Snapshot {
  const files = new Map(snapshot.files)
  const held = new Map<string, Uint8Array>()
  for (const [path, content] of Object.entries(contents)) {
    if (content === null) {
      files.delete(path)
      continue
    }
    const bytes = typeof content === 'string' ? Buffer.from(content) : content
    const old = files.get(path)
    held.set(path, bytes)
    files.set(path, {
      id: blobId(bytes, old && hashOfId(old.id)),
      mode: old?.mode === 'executable' ? 'executable' : 'file',
    })
  }
  return { ...snapshot, files, read: (path) => held.get(path) ?? snapshot.read(path) }
}

export const memorySnapshot = (contents: FileContents): Snapshot => overlay(NOTHING, contents)
