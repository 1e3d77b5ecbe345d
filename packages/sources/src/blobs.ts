// Reads from git's object store, and never makes git fetch an object by itself.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { attempt, extension, once, UnavailableError, UserError, type Snapshot } from '@agency-lint/engine'
import type { Git } from './git.ts'
import type { Checkout } from './place.ts'
import { readingAhead } from './read-ahead.ts'

export interface BlobSource {
  /** For `git rev-list`: what the files are listed in. */
  listedIn: readonly string[]
  /** Fetches, in one go, the blobs of one type of file that a partial clone lacks. */
  fetch?(type: string): void
}

/** Gives the bytes that git stores for each of `files`. */
export function blobReader(
  checkout: Checkout,
  files: Snapshot['files'],
  source: BlobSource,
): Snapshot['read'] {
  const idOf = (path: string): string => files.get(path)?.id ?? ''
  let missing = once(() => missingIn(checkout, source))
  const fetched = new Set<string>()
  const isAtHand = (path: string): boolean =>
    files.get(path)?.mode !== 'submodule' && !missing().has(idOf(path))
  const blobAt = readingAhead(
    () => [...files.keys()].filter(isAtHand),
    8,
    (batch) => {
      const blobs = new Map(catFiles(checkout.git, batch.map(idOf)))
      return batch.map((path) => [path, blobs.get(idOf(path))])
    },
  )

  return (path) => {
    if (!isAtHand(path) && source.fetch && !fetched.has(extension(path))) {
      fetched.add(extension(path))
      source.fetch(extension(path))
      missing = once(() => missingIn(checkout, source))
    }
    if (!isAtHand(path)) throw new UnavailableError('is not in this partial clone; check it out first')
    const bytes = blobAt(path)
    if (bytes) return bytes
    throw new UserError(`git has no content for ${path} (object ${idOf(path)}); the repository is incomplete`)
  }
}

function missingIn({ git, commonDir }: Checkout, { listedIn }: BlobSource): Set<string> {
  const packs = attempt(() => readdirSync(join(commonDir, 'objects/pack'))) ?? []
  if (!packs.some((name) => name.endsWith('.promisor'))) return new Set()
  const listed = git.sync(['rev-list', '--objects', '--missing=print', '--quiet', '--no-walk', ...listedIn])
  return new Set(listed?.toString().match(/(?<=^\?)\w+/gm))
}

function* catFiles(git: Git, ids: readonly string[]): Iterable<[string, Uint8Array]> {
  const output = git.sync(['cat-file', '--batch', '--buffer'], `${ids.join('\n')}\n`) ?? Buffer.alloc(0)
  for (let offset = 0; offset < output.length;) {
    const start = output.indexOf('\n', offset) + 1
    const [id = '', , size] = output.toString('latin1', offset, start - 1).split(' ')
    offset = size === undefined ? start : start + Number(size) + 1
    if (size !== undefined) yield [id, output.subarray(start, offset - 1)]
  }
}
