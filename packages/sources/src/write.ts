// The one way in which files are changed: each atomically, all or none, never over a save, and never outside the root.
import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname, isAbsolute, join, relative, sep } from 'node:path'
import { attempt, isWithin, messageOf, UserError, type FileTree } from '@agency-lint/engine'
import { isRespelling, whenFree } from './file-system.ts'
import { scratchFolder, STAGED_PREFIX } from './lock.ts'
import type { Place } from './place.ts'

export interface Writes {
  /** Files and folders to move, before anything is written. */
  moves?: readonly { from: string; to: string }[]
  /** New contents, by the path that each file has after the moves. */
  files?: ReadonlyMap<string, Uint8Array>
  /** Files to delete, last. */
  deletions?: readonly string[]
  /** Those of `files` that are to be executable. Other files keep their mode. */
  executable?: ReadonlySet<string>
}

/** The bytes of a file when the command read it, by its path before the moves. `undefined` if it was not on disk. */
export type AsRead = (path: string) => Uint8Array | undefined

export const asReadIn =
  (tree: FileTree): AsRead =>
  (path) =>
    tree.info(path)?.isSparse ? undefined : tree.document(path)?.spliced([])

type Undo = () => void

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Call it inside `withLock`. If it throws, the tree is as it was. */
export function writeAll(place: Place, writes: Writes, asRead: AsRead): void {
  const { moves = [], files = new Map<string, Uint8Array>(), deletions = [], executable } = writes
  const undos: Undo[] = []
  let path = ''
  // With a listener, Ctrl-C cannot stop the process between two files.
  const carryOn = (): void => undefined
  for (const signal of INTERRUPTS) process.on(signal, carryOn)
  try {
    // All are compared first, so that in the usual case there is nothing to undo.
    const planned = [...files].map(([name, bytes]) => {
      const move = moves.find(({ to }) => isWithin(name, to))
      path = move ? move.from + name.slice(move.to.length) : name
      const expected = asRead(path)
      demandUnchanged(join(place.root, path), expected)
      return { name, bytes, expected, isExecutable: executable?.has(name) ?? false }
    })
    for (const { from, to } of moves) {
      path = from
      const [source, target] = [entryInRoot(place, from), entryInRoot(place, to)]
      if (fs.lstatSync(target, { throwIfNoEntry: false }) && !isRespelling(source, target))
        throw new Error(`${to} exists`)
      makeFolder(dirname(target), undos)
      whenFree(() => fs.renameSync(source, target))
      undos.push(() => whenFree(() => fs.renameSync(target, source)))
    }
    for (const write of planned) {
      path = write.name
      writeFile(place, inRoot(place, join(place.root, path)), write, undos)
    }
    for (path of deletions) {
      const file = entryInRoot(place, path)
      const old = { bytes: fs.readFileSync(file), mode: fs.statSync(file).mode & 0o7777 }
      demandUnchanged(file, asRead(path))
      fs.rmSync(file)
      undos.push(() => replaceFile(place, file, old))
    }
  } catch (error) {
    const failures = undos.reverse().flatMap(failureOf)
    const outcome =
      failures.length > 0 ? `and cannot undo all the rest (${failures.join('; ')})` : 'so nothing was changed'
    throw new UserError(`cannot write ${path}, ${outcome}: ${messageOf(error)}`)
  } finally {
    for (const signal of INTERRUPTS) process.off(signal, carryOn)
  }
}

function failureOf(undo: Undo): string[] {
  try {
    undo()
    return []
  } catch (error) {
    return [messageOf(error)]
  }
}

function demandUnchanged(file: string, expected: Uint8Array | undefined): void {
  const found = fs.existsSync(file) ? fs.readFileSync(file) : undefined
  if (found && !expected) throw new Error('a file is there that the command has not read')
  if (expected && !found?.equals(expected))
    throw new Error(`it was ${found ? 'changed' : 'deleted'} after it was read; run the command again`)
}

function writeFile(
  place: Place,
  file: string,
  { bytes, expected, isExecutable }: { bytes: Uint8Array; expected?: Uint8Array; isExecutable: boolean },
  undos: Undo[],
): void {
  const stats = fs.statSync(file, { throwIfNoEntry: false })
  const old = stats && expected && { bytes: expected, mode: stats.mode & 0o7777, owner: stats }
  const mode = isExecutable ? (old?.mode ?? 0o644) | 0o111 : old?.mode
  if (old && Buffer.compare(old.bytes, bytes) === 0 && old.mode === mode) return
  // A rename would replace a read-only file without a word.
  if (old) fs.accessSync(file, fs.constants.W_OK)
  makeFolder(dirname(file), undos)
  replaceFile(place, file, { ...old, bytes, mode }, expected)
  undos.push(() => {
    demandUnchanged(file, bytes)
    if (old) replaceFile(place, file, old, bytes)
    else fs.rmSync(file)
  })
}

interface Content {
  bytes: Uint8Array
  mode: number | undefined
  owner?: { uid: number; gid: number }
}

function replaceFile(
  place: Place,
  file: string,
  { bytes, mode, owner }: Content,
  expected?: Uint8Array,
): void {
  const via = (folder: string): void => {
    const staged = join(folder, STAGED_PREFIX + randomUUID())
    try {
      fs.mkdirSync(folder, { recursive: true })
      fs.writeFileSync(staged, bytes, { mode, flush: true })
      // Run as root, as in a container, it must not take the file from its owner. Others may not give it back.
      if (owner) attempt(() => fs.chownSync(staged, owner.uid, owner.gid))
      if (mode !== undefined) fs.chmodSync(staged, mode)
      whenFree(() => {
        // As late as can be: the flush above takes long enough for an editor to save.
        demandUnchanged(file, expected)
        fs.renameSync(staged, file)
      })
    } finally {
      fs.rmSync(staged, { force: true })
    }
  }
  try {
    via(scratchFolder(place))
  } catch (error) {
    // A rename cannot cross file systems.
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error
    via(dirname(file))
  }
}

function makeFolder(folder: string, undos: Undo[]): void {
  if (fs.existsSync(folder)) return
  makeFolder(dirname(folder), undos)
  fs.mkdirSync(folder)
  undos.push(() => fs.rmdirSync(folder))
}

/** A symbolic link is moved as a link, so only the folders above it are resolved. */
function entryInRoot(place: Place, path: string): string {
  const file = join(place.root, path)
  return join(inRoot(place, dirname(file)), relative(dirname(file), file))
}

/** The real path of `file`, so that a symbolic link is written through, provided that it stays in the root. */
function inRoot(place: Place, file: string): string {
  const exists = fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined
  const real = exists
    ? fs.realpathSync.native(file)
    : join(inRoot(place, dirname(file)), relative(dirname(file), file))
  const within = relative(place.root, real)
  if (within.split(sep)[0] === '..' || isAbsolute(within)) throw new Error('it lies outside the root')
  if (within.split(sep).includes('.git')) throw new Error("it lies in git's own folder")
  return real
}
