// Snapshots of files on disk.
import { lstatSync, readFileSync, readlinkSync } from 'node:fs'
import { join } from 'node:path'
import {
  attempt,
  blobId,
  once,
  remember,
  type FileInfo,
  type HashName,
  type Snapshot,
} from '@agency-lint/engine'
import { blobReader } from './blobs.ts'
import { contentBehind, filteredAmong, throughFilters } from './filters.ts'
import type { Git } from './git.ts'
import type { Checkout, Place } from './place.ts'
import { indexEntryOf, LIST_INDEX, modeOf } from './records.ts'

export async function workTreeSnapshot({ root, checkout }: Place): Promise<Snapshot> {
  const listed = checkout && (await gitSnapshot(root, checkout))
  // A root below the top that has nothing in git's list is one that git ignores.
  return listed && (listed.files.size > 0 || root === checkout.top) ? listed : folderSnapshot(root)
}

/** Tracked files, and untracked ones that git does not ignore. A clean file has its id from the index, and is not opened. */
async function gitSnapshot(root: string, checkout: Checkout): Promise<Snapshot> {
  const { git, hash } = checkout
  // Installing agency-lint itself makes node_modules, in a repository that may not ignore it yet.
  const others = ['--others', '--exclude-standard', '--exclude=node_modules/']
  const records = await git.records(...LIST_INDEX, '--cached', '--modified', ...others)
  const isUntracked = (record: string): boolean => record.startsWith('? ')
  const files = new Map<string, FileInfo>()
  const sparse = new Map<string, FileInfo>()
  // A repository inside this one is listed with a final slash.
  const doubtful = new Set(records.filter(isUntracked).map((record) => record.slice(2).replace(/\/$/, '')))
  for (const record of records) {
    if (isUntracked(record)) continue
    const { tag, mode, id, path } = indexEntryOf(record)
    const info = { id, mode: modeOf(mode) }
    files.set(path, info)
    if (tag !== 'H' && info.mode !== 'submodule') doubtful.add(path)
    if (tag.toUpperCase() === 'S') sparse.set(path, { ...info, isSparse: true })
  }
  const modeToCommit = modesIn(git)
  for (const path of doubtful) {
    const info = infoOnDisk(join(root, path), hash, (mode) => modeToCommit(mode, files.get(path)?.mode))
    const isFolderNow = info?.mode === 'submodule' && files.has(path)
    if (info) sparse.delete(path)
    const listed = isFolderNow ? undefined : (info ?? sparse.get(path))
    if (listed) files.set(path, listed)
    else files.delete(path)
  }

  const blobs = blobReader(checkout, sparse, { listedIn: ['--indexed-objects'] })
  const stored = throughFilters({ files: sparse, read: blobs }, checkout, root)
  const isFiltered = filteredAmong(checkout, root, files)
  const read = (path: string): Uint8Array => {
    if (sparse.has(path)) return stored.read(path)
    // `join` would take a third as long as the read, to tidy a path that is tidy.
    const bytes = readFileSync(`${root}/${path}`)
    return isFiltered(path) ? contentBehind(checkout, bytes) : bytes
  }
  return { files, read, isFiltered }
}

type Mode = FileInfo['mode']

/** Where the file system has no executable bit or no links, git keeps the mode that the index has. */
function modesIn(git: Git): (onDisk: Mode, inIndex?: Mode) => Mode {
  const settings = new Map<string, boolean>()
  const isOff = (key: string): boolean =>
    remember(settings, key, () => git.sync(['config', '--type=bool', key])?.toString().trim() === 'false')
  return (onDisk, inIndex = 'file') => {
    if (onDisk === inIndex || onDisk === 'symlink' || onDisk === 'submodule') return onDisk
    return isOff(inIndex === 'symlink' ? 'core.symlinks' : 'core.fileMode') ? inIndex : onDisk
  }
}

async function folderSnapshot(root: string): Promise<Snapshot> {
  const { default: glob } = await import('fast-glob')
  const ignore = ['**/.git', '**/node_modules']
  const entries = glob.sync('**', {
    cwd: root,
    dot: true,
    onlyFiles: false,
    followSymbolicLinks: false,
    objectMode: true,
    suppressErrors: true,
    ignore,
  })
  const files = new Map<string, FileInfo>()
  for (const { path, dirent } of entries) {
    const info = dirent.isDirectory() ? undefined : infoOnDisk(join(root, path), 'sha1')
    if (info) files.set(path, info)
  }
  return { files, read: (path) => readFileSync(join(root, path)) }
}

/** `undefined` for nothing, and for a pipe or device, which could block a read for good. A folder counts as a submodule. */
function infoOnDisk(file: string, hash: HashName, listedAs = (mode: Mode) => mode): FileInfo | undefined {
  const stats = attempt(() => lstatSync(file))
  if (!stats || !(stats.isFile() || stats.isSymbolicLink() || stats.isDirectory())) return undefined
  const mode = stats.isDirectory()
    ? 'submodule'
    : stats.isSymbolicLink()
      ? 'symlink'
      : stats.mode & 0o100
        ? 'executable'
        : 'file'
  const content = (): Uint8Array => (mode === 'symlink' ? readlinkSync(file, 'buffer') : readFileSync(file))
  // Hashed only on demand: most untracked files are no documents, and some are huge.
  const id = once(() => blobId(attempt(content) ?? Buffer.from(`unreadable ${file}`), hash))
  return {
    mode: listedAs(mode),
    get id() {
      return id()
    },
  }
}
