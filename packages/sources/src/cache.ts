import { join } from 'node:path'
import { attempt, holdsApiKey, type Cache, type Secrets } from '@agency-lint/engine'
import { EXTENSION, keepNewest, removeFiles, toAscii } from './cache-files.ts'
import { RecordFile, type StoredRecord } from './record-file.ts'

/** Records about other contents are kept up to this size, for other branches and work trees. */
const SPARE_BYTES = 2 ** 20
/** Work trees may have different versions installed, and each has a file of its own. */
const MOST_FILES = 4
/** A shorter secret would be found in most records by chance, so only its own file is kept out. */
const SHORTEST_SOUGHT = 6

type Withheld = Pick<Secrets, 'ids' | 'values'>
const NO_SECRETS: Withheld = { ids: new Set(), values: [] }

const contentIdIn = (key: string): string => key.slice(0, key.indexOf('.'))
/** A question may quote a pattern of the user's, with a tab in it. */
const storedKey = (key: string): string =>
  /[^ -~]/.test(key) ? toAscii(JSON.stringify(key).slice(1, -1)) : key

/** What was worked out from each content. It decides what is kept, and a record is parsed only when it is asked for. */
export class FileCache implements Cache {
  readonly #folder: string
  readonly #file: RecordFile
  readonly #used = new Map<string, unknown>()
  readonly #added = new Map<string, unknown>()

  /** `name` must change with everything that could change a record, other than its key. */
  constructor(folder: string, name: string) {
    this.#folder = folder
    this.#file = new RecordFile(join(folder, name + EXTENSION))
  }

  get(key: string): unknown {
    const known = this.#used.get(key)
    if (known !== undefined) return known
    const json = this.#file.get(storedKey(key))
    const value: unknown = json === undefined ? undefined : JSON.parse(json)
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
    const isSecret = (record: StoredRecord): boolean =>
      ids.has(contentIdIn(record[0])) || record.some((text) => sought.some((value) => text.includes(value)))
    const added = [...this.#added]
      .map(([key, value]): StoredRecord => [storedKey(key), toAscii(JSON.stringify(value))])
      .filter((record) => !isSecret(record) && !record.some(holdsApiKey))
    this.#added.clear()

    // A value may have been stored before the config made it known as a secret.
    const stored = ids.size > 0 || sought.length > 0 ? this.#file.all() : []
    if (stored.some(isSecret)) {
      removeFiles(this.#folder)
      this.#replace([...stored.filter((record) => !isSecret(record)), ...added], live())
    } else if (added.length > 0 && !this.#file.append(added)) this.#replace(this.#file.all(), live())
  }

  #replace(records: StoredRecord[], live: ReadonlySet<string>): void {
    const used = new Set([...this.#used.keys()].map(storedKey))
    let spare = SPARE_BYTES
    const isKept = ([key, json]: StoredRecord): boolean =>
      used.has(key) || live.has(contentIdIn(key)) || (spare -= key.length + json.length) >= 0
    this.#file.replace(records.toReversed().filter(isKept).reverse())
    keepNewest(this.#folder, MOST_FILES)
  }
}
