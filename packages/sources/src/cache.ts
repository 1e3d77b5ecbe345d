import { createHash, randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Cache } from '@agency-lint/engine'

/** Records that a run did not use are kept up to this size, for other branches and work trees. */
const SPARE_BYTES = 8 * 2 ** 20
/** Work trees may have different versions installed, and each has a file of its own. */
const MOST_FILES = 4
const CHECKSUM_LENGTH = 40

const checksum = (bytes: Uint8Array): string => createHash('sha1').update(bytes).digest('hex')

/**
 * One file of `key<tab>JSON` lines behind a checksum, newest first. A record is parsed only when it is asked for.
 * The file is replaced whole, so runs at the same moment can cost each other records but never mix them.
 * Any failure makes it an empty cache, and no more.
 */
export class FileCache implements Cache {
  readonly #folder: string
  readonly #file: string
  readonly #stored = new Map<string, Buffer>()
  readonly #used = new Map<string, unknown>()
  #isDirty = false

  /** `name` must change with everything that could change a record, other than its key. */
  constructor(folder: string, name: string) {
    this.#folder = folder
    this.#file = join(folder, name)
    const body = this.#load()
    for (let start = 0; start < body.length;) {
      const end = body.indexOf(0x0a, start) + 1
      this.#stored.set(body.toString('utf8', start, body.indexOf(0x09, start)), body.subarray(start, end))
      start = end
    }
  }

  get(key: string): unknown {
    const line = this.#used.has(key) ? undefined : this.#stored.get(key)
    if (line) this.#used.set(key, JSON.parse(line.toString('utf8', line.indexOf(0x09) + 1)))
    return this.#used.get(key)
  }

  set(key: string, value: unknown): void {
    this.#used.set(key, value)
    this.#isDirty = true
  }

  save(): void {
    if (!this.#isDirty) return
    this.#isDirty = false
    const lines = [...this.#used].map(
      ([key, value]) => this.#stored.get(key) ?? Buffer.from(`${key}\t${JSON.stringify(value)}\n`),
    )
    let room = SPARE_BYTES
    for (const [key, line] of this.#stored)
      if (!this.#used.has(key) && (room -= line.length) >= 0) lines.push(line)

    const body = Buffer.concat(lines)
    const temporary = `${this.#file}.${randomUUID()}`
    try {
      mkdirSync(this.#folder, { recursive: true })
      writeFileSync(temporary, Buffer.concat([Buffer.from(checksum(body)), body]))
      renameSync(temporary, this.#file)
      this.#removeOldFiles()
    } catch {
      // The next run is slower, which is all that a cache may ever cost.
    }
  }

  #load(): Buffer {
    try {
      const bytes = readFileSync(this.#file)
      const body = bytes.subarray(CHECKSUM_LENGTH)
      return bytes.toString('latin1', 0, CHECKSUM_LENGTH) === checksum(body) ? body : Buffer.alloc(0)
    } catch {
      return Buffer.alloc(0)
    }
  }

  /** Those of other versions, and what killed runs left behind. */
  #removeOldFiles(): void {
    const others = readdirSync(this.#folder)
      .map((name) => join(this.#folder, name))
      .filter((file) => file !== this.#file)
    const dated = others.map((file) => ({
      file,
      time: statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0,
    }))
    for (const { file } of dated.sort((a, b) => b.time - a.time).slice(MOST_FILES - 1))
      rmSync(file, { force: true })
  }
}
