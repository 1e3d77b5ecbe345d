// What all of the cache's files have in common: they are checked when read, replaced whole, and few are kept.
import { randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { attempt, digest, unicodeEscape } from '@agency-lint/engine'

/** Marks a file from which secrets were kept. Any other may hold some, and is removed. */
export const EXTENSION = '.records'

/** The files are ASCII, which a JavaScript engine searches and parses at half the cost of other text. */
export const toAscii = (json: string): string => json.replace(/[^\0-~]/g, unicodeEscape)

/** ASCII text behind a line with its checksum and length. */
export const segmentOf = (body: string): string => `${digest(body)} ${body.length}\n${body}`

/** The bodies of the segments in `bytes`. A damaged one is `undefined`, and the last. */
export function* segmentsIn(bytes: Buffer): Iterable<string | undefined> {
  for (let offset = 0; offset < bytes.length;) {
    const start = bytes.indexOf('\n', offset) + 1
    const [sum, length] = bytes.toString('latin1', offset, start - 1).split(' ')
    offset = start + Number(length)
    const isSound = start > 0 && offset <= bytes.length && sum === digest(bytes.subarray(start, offset))
    yield isSound ? bytes.toString('latin1', start, offset) : undefined
    if (!isSound) return
  }
}

export function replaceFile(file: string, text: string): void {
  const temporary = `${file}.${randomUUID()}`
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(temporary, text, 'latin1')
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
