#!/usr/bin/env node
// Starts the bundle from V8's bytecode of an earlier run, since compiling it anew is a fifth of a hook's time.
// Node 22.1 has this built in, as `module.enableCompileCache`.
import { createHash } from 'node:crypto'
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { Script } from 'node:vm'

/** A hash of the bundle, filled in by the build. V8 itself compares only the length of the source. */
declare const BUNDLE_ID: string

// Node's own bytecode no longer fits once the flags below are set. The bundler would drop a bare `import` of these.
// eslint-disable-next-line @typescript-eslint/no-require-imports
for (const name of ['child_process', 'module', 'os', 'timers/promises']) require(`node:${name}`)

// V8 is tuned for long runs. A lint is over before its eager optimising has paid, and V8 may take its trees for long-lived.
// These flags come and go between versions, and have been measured on this one only.
if (process.versions.node.startsWith('20.') && process.argv[2] !== 'lsp')
  setFlagsFromString(
    '--no-turbo-inlining --interrupt-budget=400000 --baseline-batch-compilation-threshold=256 --no-allocation-site-pretenuring',
  )

const bundle = join(__dirname, 'main.cjs')
// The commit-msg hook runs little of the bundle, and should not load the bytecode of all that a lint does.
const isMessage = process.argv[2] === 'message'
const name = `${BUNDLE_ID}${isMessage ? '-message' : ''}-${process.arch}-${process.versions.v8}.bytecode`
// Beside the code, so that whoever can write the one could write the other anyway.
const bytecode = join(__dirname, name)

/** Without bytecode, or a place to keep it, a run is slower and no more. */
function ifPossible<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

/** V8 runs damaged bytecode, and crashes. The name is hashed too, so that another build's file does not pass. */
const checksumOf = (data: Buffer): Buffer => createHash('sha1').update(name).update(data).digest()
const CHECKSUM_BYTES = 20

function readBytecode(): Buffer | undefined {
  const bytes = readFileSync(bytecode)
  // The checksum comes last, which leaves the data aligned as V8 wants it.
  const data = bytes.subarray(0, -CHECKSUM_BYTES)
  return checksumOf(data).equals(bytes.subarray(-CHECKSUM_BYTES)) ? data : undefined
}

const cachedData = ifPossible(readBytecode)
const source = `(function (module, require, __filename) {${readFileSync(bundle, 'latin1')}\n})`
const script = new Script(source, { filename: bundle, cachedData })
const loaded = { exports: {} as typeof import('./bin.ts') }
;(script.runInThisContext() as (...args: unknown[]) => void)(loaded, require, bundle)

function keepBytecode(): void {
  if (process.exitCode === 2 || script.cachedDataRejected === false) return
  const temporary = `${bytecode}.${process.pid}`
  ifPossible(() => {
    // Empty first, so that a read-only install finds out before it has paid for the bytecode.
    writeFileSync(temporary, '')
    const data = script.createCachedData()
    writeFileSync(temporary, Buffer.concat([data, checksumOf(data)]))
    renameSync(temporary, bytecode)
  })
  ifPossible(() => rmSync(temporary, { force: true }))
}

const isLint = !/^([a-z]|-h$|-V$|--help$|--version$)/.test(process.argv[2] ?? '')
void loaded.exports.run().then(() => {
  // Only functions that have run have bytecode, so it is not taken from `--help` or another command.
  if (!isLint && !isMessage) return
  keepBytecode()
  // This spares Node the freeing of the heap, but would cut off what a slow reader has yet to take.
  if (process.stdout.writableLength + process.stderr.writableLength === 0) process.exit()
})
