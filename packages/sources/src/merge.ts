import { randomUUID } from 'node:crypto'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { attempt, decode, encode, type Decoded } from '@agency-lint/engine'
import { scratchFolder, STAGED_PREFIX } from './lock.ts'
import type { Checkout } from './place.ts'

/** By most of its lines, since one that was pasted in says nothing of the rest. */
const newlineOf = ({ raw }: Decoded): string =>
  2 * raw.split('\r\n').length > raw.split('\n').length + 1 ? '\r\n' : '\n'

/** `ours` with what `theirs` changed in `base`, as git merges it. `undefined` on a conflict. */
export function mergeBytes(
  place: { root: string; checkout: Checkout },
  ours: Uint8Array,
  base: Uint8Array,
  theirs: Uint8Array,
): Uint8Array | undefined {
  if (Buffer.compare(ours, base) === 0) return theirs
  const [own, before, after] = [ours, base, theirs].map(decode)
  if (!own || !before || !after) return undefined

  // Git may have converted the line ends or the encoding on the way into the index, and takes UTF-16 for binary.
  const newline = newlineOf(own)
  const likeOwn = ({ raw }: Decoded): string =>
    newline === newlineOf(before) ? raw : raw.replace(/\r?\n/g, newline)
  const folder = join(scratchFolder(place), STAGED_PREFIX + randomUUID())
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 })
    const files = [own.raw, likeOwn(before), likeOwn(after)].map((raw, index) => {
      const file = join(folder, String(index))
      writeFileSync(file, encode({ raw, encoding: 'utf-8' }))
      return file
    })
    const output = place.checkout.git.sync(['merge-file', '--stdout', ...files])
    const merged = output && decode(output)
    if (merged?.encoding !== 'utf-8') return undefined
    return attempt(() => encode({ raw: merged.raw, encoding: own.encoding }))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
