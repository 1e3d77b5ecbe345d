#!/usr/bin/env node
// The command's entry: tunes V8, and starts the bundle.
import { setFlagsFromString } from 'node:v8'
import { keepBytecode, load } from './bytecode.ts'

// Node's own bytecode no longer fits once the flags below are set. The bundler would drop a bare `import` of these.
// eslint-disable-next-line @typescript-eslint/no-require-imports
for (const name of ['child_process', 'module', 'os', 'timers/promises']) require(`node:${name}`)

// V8 is tuned for long runs. A lint is over before its eager optimising has paid, and V8 may take its trees for long-lived.
// These flags come and go between versions, and have been measured on this one only.
if (process.versions.node.startsWith('20.') && process.argv[2] !== 'lsp')
  setFlagsFromString(
    '--no-turbo-inlining --interrupt-budget=200000 --baseline-batch-compilation-threshold=256 --no-allocation-site-pretenuring --no-regexp-tier-up',
  )

const isMessage = process.argv[2] === 'message'
const isLint = !/^([a-z]|-h$|-V$|--help$|--version$)/.test(process.argv[2] ?? '')

// The commit-msg hook runs less of the bundle, and should not load the bytecode of all that a lint does.
const bundle = load('main.cjs', isMessage ? 'message' : 'lint') as typeof import('./bin.ts')

void bundle.run().then(() => {
  // The functions that `--help` or another command ran would only slow the hooks.
  if (!isLint && !isMessage) return
  if (process.exitCode !== 2) keepBytecode()
  // This spares Node the freeing of the heap, but would cut off what a slow reader has yet to take.
  if (process.stdout.writableLength + process.stderr.writableLength === 0) process.exit()
})
