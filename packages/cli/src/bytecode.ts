// Loads the files of dist/ from V8's bytecode of an earlier run, since compiling them anew is a fifth of a hook's time.
// Node 22.1 has this built in, as `module.enableCompileCache`.
import { createHash } from 'node:crypto'
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Script } from 'node:vm'

/** A hash of the bundle, filled in by the build. V8 itself compares only the length of the source. */
declare const BUNDLE_ID: string

/** Those that were compiled from source, by the name that their bytecode is to have. */
const compiled = new Map<string, Script>()

/** Without bytecode, or a place to keep it, a run is slower and no more. */
function ifPossible<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

/** V8 runs damaged bytecode, and crashes. The name is hashed too, so that another build's file does not pass. */
const checksumOf = (name: string, data: Buffer): Buffer =>
  createHash('sha1').update(name).update(data).digest()
const CHECKSUM_BYTES = 20

function readBytecode(name: string): Buffer | undefined {
  const bytes = readFileSync(join(__dirname, name))
  // The checksum comes last, which leaves the data aligned as V8 wants it.
  const data = bytes.subarray(0, -CHECKSUM_BYTES)
  return checksumOf(name, data).equals(bytes.subarray(-CHECKSUM_BYTES)) ? data : undefined
}

/** `path` is from dist/, and the build has made the file `loadable`. Each `use` has bytecode of its own, with only the functions that it ran. */
export function load(path: string, use = ''): unknown {
  const filename = join(__dirname, path)
  const name = `${[BUNDLE_ID, path.replace(/\W/g, ''), use, process.arch, process.versions.v8].join('-')}.bytecode`
  const script = new Script(readFileSync(filename, 'latin1'), {
    filename,
    cachedData: ifPossible(() => readBytecode(name)),
  })
  if (script.cachedDataRejected !== false) compiled.set(name, script)
  const loaded = { exports: {} }
  const define = script.runInThisContext() as (...scope: unknown[]) => void
  define(loaded, loaded.exports, requireOrLoad, filename)
  return loaded.exports
}

const parts = new Map<string, unknown>()

const requireOrLoad = Object.assign((id: string): unknown => {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  if (!/^\.\/(libraries|validators)\//.test(id)) return require(id)
  if (!parts.has(id)) parts.set(id, load(id))
  return parts.get(id)
}, require)

/** It lies beside the code, so that whoever can write the one could write the other anyway. */
export function keepBytecode(): void {
  for (const [name, script] of compiled) {
    const temporary = join(__dirname, `${name}.${process.pid}`)
    ifPossible(() => {
      // Empty first, so that a read-only install finds out before it has paid for the bytecode.
      writeFileSync(temporary, '')
      const data = script.createCachedData()
      writeFileSync(temporary, Buffer.concat([data, checksumOf(name, data)]))
      renameSync(temporary, join(__dirname, name))
    })
    ifPossible(() => rmSync(temporary, { force: true }))
  }
}
