import { appendFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { attempt, holdsApiKey, type Cache, type Secrets } from '@agency-lint/engine'
import { EXTENSION, keepNewest, removeFiles, replaceFile, segmentAt, segmentOf } from './cache-files.ts'

/** Records about other contents are kept up to this size, for other branches and work trees. */
const SPARE_BYTES = 2 ** 20
/** Work trees may have different versions installed, and each has a file of its own. */
const MOST_FILES = 4
/** A shorter secret would be found in most records by chance, so only its own file is kept out. */
const SHORTEST_SOUGHT = 6

const [TAB, NEWLINE] = [9, 10]

type Withheld = Pick<Secrets, 'ids' | 'values'>
const NO_SECRETS: Withheld = { ids: new Set(), values: [] }

/** The file is ASCII, which a JavaScript engine searches and parses at half the cost of other text. */
const toAscii = (text: string): string =>
  text.replace(/[^ -~]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)

const contentIdIn = (key: string): string => key.slice(0, key.indexOf('.'))

const linesOf = (records: [key: string, json: string][]): Buffer =>
  segmentOf(Buffer.from(records.map(([key, json]) => `${key}\t${json}\n`).join(''), 'latin1'))

/**
 * One file of segments. A run appends one with what it has added, and replaces the file whole once those pile up,
 * so runs at the same moment can cost each other records but never mix them. A record is parsed only when it is
 * asked for. Any failure makes it a smaller cache, and no more.
 */
export class FileCache implements Cache {
  readonly #folder: string
  readonly #file: string
  /** The file as it was read. Only the records that are asked for are decoded. */
  #bytes: Buffer
  /** By key, oldest first: a record's JSON, or where that starts in the file. */
  readonly #stored = new Map<string, string | number>()
  readonly #used = new Map<string, unknown>()
  readonly #added = new Map<string, unknown>()
  /** How much may still be appended. Nothing, if the file is absent or damaged. */
  #room = 0

  /** `name` must change with everything that could change a record, other than its key. */
  constructor(folder: string, name: string) {
    this.#folder = folder
    this.#file = join(folder, name + EXTENSION)
    const bytes = (this.#bytes = attempt(() => readFileSync(this.#file)) ?? Buffer.alloc(0))
    for (let offset = 0; offset < bytes.length;) {
      const body = segmentAt(bytes, offset)
      if (!body) {
        this.#room = 0
        break
      }
      this.#room = offset === 0 ? SPARE_BYTES : this.#room - (body.end - body.start)
      this.#index(body.start, body.end)
      offset = body.end
    }
  }

  get(key: string): unknown {
    if (this.#used.has(key)) return this.#used.get(key)
    const stored = this.#stored.get(key) ?? this.#stored.get(toAscii(key))
    const value: unknown = stored === undefined ? undefined : JSON.parse(this.#jsonOf(stored))
    if (value !== undefined) this.#used.set(key, value)
    return value
  }

  set(key: string, value: unknown): void {
    this.#used.set(key, value)
    this.#added.set(key, value)
  }

  /** Keeps what this run used, all about the contents whose ids are `live`, and a little more, but no secret. */
  save(live: () => ReadonlySet<string> = () => new Set(), secrets: () => Withheld = () => NO_SECRETS): void {
    removeFiles(this.#folder, (name) => !name.includes(EXTENSION))
    // If this fails the next run is slower, which is all that a cache may ever cost.
    if (this.#added.size > 0) attempt(() => this.#write(live, secrets()))
  }

  #write(live: () => ReadonlySet<string>, { ids, values }: Withheld): void {
    const sought = values
      .filter((value) => value.length >= SHORTEST_SOUGHT)
      .map((value) => toAscii(JSON.stringify(value).slice(1, -1)))
    const holdsValue = (text: string | Buffer): boolean => sought.some((value) => text.includes(value))
    const isSecret = (record: [string, string]): boolean =>
      ids.has(contentIdIn(record[0])) || record.some(holdsValue)
    const added = [...this.#added]
      .map(([key, value]): [string, string] => [toAscii(key), toAscii(JSON.stringify(value))])
      .filter((record) => !isSecret(record) && !record.some(holdsApiKey))
    this.#added.clear()

    // A value may have been stored before the config made it known as a secret.
    const tainted = ids.size > 0 ? this.#records().filter(isSecret) : []
    for (const [key] of tainted) this.#stored.delete(key)
    if (tainted.length > 0 || holdsValue(this.#bytes)) {
      this.#room = 0
      removeFiles(this.#folder)
    } else if (added.length === 0) return

    for (const [key, json] of added) this.#stored.set(key, json)
    this.#room -= added.reduce((sum, [key, json]) => sum + key.length + json.length, 0)
    if (this.#room > 0) appendFileSync(this.#file, linesOf(added))
    else this.#replace(live())
  }

  #index(from: number, to: number): void {
    const bytes = this.#bytes
    for (let start = from; start < to;) {
      const tab = bytes.indexOf(TAB, start)
      this.#stored.set(bytes.toString('latin1', start, tab), tab + 1)
      start = bytes.indexOf(NEWLINE, tab) + 1
    }
  }

  #jsonOf(stored: string | number): string {
    return typeof stored === 'string'
      ? stored
      : this.#bytes.toString('latin1', stored, this.#bytes.indexOf(NEWLINE, stored))
  }

  #records(): [string, string][] {
    return [...this.#stored].map(([key, stored]) => [key, this.#jsonOf(stored)])
  }

  #replace(live: ReadonlySet<string>): void {
    const used = new Set([...this.#used.keys()].map(toAscii))
    let spare = SPARE_BYTES
    const isKept = ([key, json]: [string, string]): boolean =>
      used.has(key) || live.has(contentIdIn(key)) || (spare -= key.length + json.length) >= 0
    const records = this.#records()
    replaceFile(this.#file, linesOf(records.toReversed().filter(isKept).reverse()))
    this.#room = SPARE_BYTES
    for (const [key, json] of records) this.#stored.set(key, json)
    this.#bytes = Buffer.alloc(0)
    keepNewest(this.#folder, MOST_FILES)
  }
}
