// Loads the files of dist/ from V8's bytecode of an earlier run, since compiling them anew is a fifth of a hook's time.
// Node 22.1 has this built in, as `module.enableCompileCache`.
import { createHash } from 'node:crypto'
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Script } from 'node:vm'

/** A hash of the bundle, filled in by the build. V8 itself compares only the length of the source. */
declare const BUNDLE_ID: string

/** By the name of their bytecode. `work` is that of the run which left it, and 0 if there is none that fits. */
const scripts = new Map<string, { script: Script; work: number }>()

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
const [WORK_BYTES, CHECKSUM_BYTES] = [6, 20]

function readBytecode(name: string): { data: Buffer; work: number } | undefined {
  const bytes = readFileSync(join(__dirname, name))
  // The rest comes after the data, which leaves that aligned as V8 wants it.
  const [body, checksum] = [bytes.subarray(0, -CHECKSUM_BYTES), bytes.subarray(-CHECKSUM_BYTES)]
  if (!checksumOf(name, body).equals(checksum)) return undefined
  return { data: body.subarray(0, -WORK_BYTES), work: body.readUIntLE(body.length - WORK_BYTES, WORK_BYTES) }
}

/** `path` is from dist/, and the build has made the file `loadable`. Each `use` has bytecode of its own, with only the functions that it ran. */
export function load(path: string, use = ''): unknown {
  const filename = join(__dirname, path)
  const name = `${[BUNDLE_ID, path.replace(/\W/g, ''), use, process.arch, process.versions.v8].join('-')}.bytecode`
  const kept = ifPossible(() => readBytecode(name))
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData: kept?.data })
  scripts.set(name, { script, work: kept && !script.cachedDataRejected ? kept.work : 0 })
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
  const work = process.cpuUsage().user
  for (const [name, { script, work: earlier }] of scripts) {
    // Only functions that have run have bytecode, so a run that did far more has more to add.
    if (work < 2 * earlier) continue
    const temporary = join(__dirname, `${name}.${process.pid}`)
    ifPossible(() => {
      // Empty first, so that a read-only install finds out before it has paid for the bytecode.
      writeFileSync(temporary, '')
      const body = Buffer.concat([script.createCachedData(), Buffer.alloc(WORK_BYTES)])
      body.writeUIntLE(work, body.length - WORK_BYTES, WORK_BYTES)
      writeFileSync(temporary, Buffer.concat([body, checksumOf(name, body)]))
      renameSync(temporary, join(__dirname, name))
    })
    ifPossible(() => rmSync(temporary, { force: true }))
  }
}
