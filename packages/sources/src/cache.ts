import { createHash, randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Cache } from '@agency-lint/engine'

/** Records about other contents are kept up to this size, for other branches and work trees. */
const SPARE_BYTES = 2 * 2 ** 20
/** Work trees may have different versions installed, and each has a file of its own. */
const MOST_FILES = 4
const CHECKSUM_LENGTH = 40

/** The file is ASCII, which a JavaScript engine searches and parses at half the cost of other text. */
const toAscii = (text: string): string =>
  text.replace(/[^ -~]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)

const checksum = (bytes: Uint8Array): string => createHash('sha1').update(bytes).digest('hex')

/**
 * One file of `key<tab>JSON` lines behind a checksum, newest first. A record is parsed only when it is asked for.
 * The file is replaced whole, so runs at the same moment can cost each other records but never mix them.
 * Any failure makes it an empty cache, and no more.
 */
export class FileCache implements Cache {
  readonly #folder: string
  readonly #file: string
  readonly #stored = new Map<string, string>()
  readonly #used = new Map<string, unknown>()
  #isDirty = false

  /** `name` must change with everything that could change a record, other than its key. */
  constructor(folder: string, name: string) {
    this.#folder = folder
    this.#file = join(folder, name)
    const body = this.#load()
    for (let start = 0; start < body.length;) {
      const tab = body.indexOf('\t', start)
      const end = body.indexOf('\n', tab)
      this.#stored.set(body.slice(start, tab), body.slice(tab + 1, end))
      start = end + 1
    }
  }

  get(key: string): unknown {
    const json = this.#used.has(key) ? undefined : (this.#stored.get(key) ?? this.#stored.get(toAscii(key)))
    if (json !== undefined) this.#used.set(key, JSON.parse(json))
    return this.#used.get(key)
  }

  set(key: string, value: unknown): void {
    this.#stored.delete(key)
    this.#used.set(key, value)
    this.#isDirty = true
  }

  /** Keeps what this run used, all about the contents whose ids are `live`, and a little more. */
  save(live: () => ReadonlySet<string> = () => new Set()): void {
    if (!this.#isDirty) return
    this.#isDirty = false
    const records = new Map<string, string>()
    for (const [key, value] of this.#used) {
      const json = this.#stored.get(key)
      records.set(json ? key : toAscii(key), json ?? toAscii(JSON.stringify(value)))
    }
    const ids = live()
    let room = SPARE_BYTES
    for (const [key, json] of this.#stored) {
      if (records.has(key)) continue
      if (ids.has(key.slice(0, key.indexOf('.'))) || (room -= key.length + json.length) >= 0)
        records.set(key, json)
    }

    const body = Buffer.from([...records].map(([key, json]) => `${key}\t${json}\n`).join(''), 'latin1')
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

  #load(): string {
    try {
      const bytes = readFileSync(this.#file)
      const body = bytes.subarray(CHECKSUM_LENGTH)
      return bytes.toString('latin1', 0, CHECKSUM_LENGTH) === checksum(body) ? body.toString('latin1') : ''
    } catch {
      return ''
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
