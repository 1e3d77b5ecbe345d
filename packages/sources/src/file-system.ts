// What differs between file systems: macOS and Windows ignore letter case, and Windows locks files that are being read.
import * as fs from 'node:fs'
import { join } from 'node:path'
import { attempt } from '@agency-lint/engine'

/** Whether anything is at `path` in just that letter case, as git and every other system would need it. */
export function existsAsSpelt(root: string, path: string): boolean {
  if (!attempt(() => fs.lstatSync(join(root, path)))) return false
  const steps = path.split('/')
  return steps.every((step, depth) => {
    const names = attempt(() => fs.readdirSync(join(root, ...steps.slice(0, depth))))
    return (
      step === '.' || step === '..' || !names || names.some((name) => name.normalize() === step.normalize())
    )
  })
}

/** Whether two paths are one entry, which they can be in two spellings. */
export function isRespelling(a: string, b: string): boolean {
  const [one, other] = [a, b].map((file) => fs.lstatSync(file, { bigint: true, throwIfNoEntry: false }))
  return a.toLowerCase() === b.toLowerCase() && one !== undefined && one.ino === other?.ino
}

/** A virus scanner or an indexer has a file open for a moment only. */
const RETRY_DELAYS_MS = [10, 30, 100, 300, 1000]
const BUSY = ['EPERM', 'EBUSY', 'EACCES']

/** Tries `rename` again while the system calls its file busy. */
export function whenFree(
  rename: () => void,
  delays = process.platform === 'win32' ? RETRY_DELAYS_MS : [],
): void {
  try {
    rename()
  } catch (error) {
    const [delay, ...later] = delays
    if (delay === undefined || !BUSY.includes((error as NodeJS.ErrnoException).code ?? '')) throw error
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay)
    whenFree(rename, later)
  }
}
