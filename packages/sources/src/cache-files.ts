// What all of the cache's files have in common: they are checked when read, replaced whole, and few are kept.
import { createHash, randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { attempt } from '@agency-lint/engine'

/** Marks a file from which secrets were kept. Any other may hold some, and is removed. */
export const EXTENSION = '.records'

const checksum = (bytes: Uint8Array): string => createHash('sha1').update(bytes).digest('hex')

/** `body` behind a line with its checksum and length. */
export const segmentOf = (body: Buffer): Buffer =>
  Buffer.concat([Buffer.from(`${checksum(body)} ${body.length}\n`), body])

/** Where the body of the segment at `offset` lies, unless that is damaged. */
export function segmentAt(bytes: Buffer, offset: number): { start: number; end: number } | undefined {
  const start = bytes.indexOf('\n', offset) + 1
  const [sum, length] = bytes.toString('latin1', offset, start - 1).split(' ')
  const end = start + Number(length)
  return start > 0 && sum === checksum(bytes.subarray(start, end)) ? { start, end } : undefined
}

export function replaceFile(file: string, bytes: Buffer): void {
  const temporary = `${file}.${randomUUID()}`
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(temporary, bytes)
  renameSync(temporary, file)
}

export function removeFiles(folder: string, isUnwanted: (name: string) => boolean = () => true): void {
  for (const name of attempt(() => readdirSync(folder).filter(isUnwanted)) ?? [])
    attempt(() => rmSync(join(folder, name), { force: true }))
}

/** The rest are those of other versions, and what killed runs left behind. */
export function keepNewest(folder: string, count: number): void {
  const names = readdirSync(folder)
  if (names.length <= count) return
  const timeOf = (name: string): number =>
    statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0
  const newest = names.sort((a, b) => timeOf(b) - timeOf(a)).slice(0, count)
  removeFiles(folder, (name) => !newest.includes(name))
}
