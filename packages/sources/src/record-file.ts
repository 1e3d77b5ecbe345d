// A file of keys and their JSON, of which a run reads only the parts that it asks for.
import { appendFileSync, closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { attempt, groupBy } from '@agency-lint/engine'
import { replaceFile, segmentOf, segmentsIn } from './cache-files.ts'

export type StoredRecord = [key: string, json: string]
type Records = Map<string, string>

const [BY_QUESTION, BY_ID] = [64, 32]
const BUCKETS = BY_QUESTION * BY_ID
/** Each bucket's end is so many digits of base 36. */
const DIGITS = 6
const DIRECTORY_BYTES = segmentOf('0'.repeat(BUCKETS * DIGITS)).length
/** Every run reads all that was appended, so past this the file is written anew. */
const JOURNAL_BYTES = 2 ** 18

/** A key is a content id, a dot and a question. A run asks few questions of all files, so those stay together. */
function bucketOf(key: string): number {
  let hash = 0
  for (let index = key.indexOf('.') + 1; index < key.length; index++)
    hash = (Math.imul(hash, 31) + key.charCodeAt(index)) >>> 0
  return (hash % BY_QUESTION) * BY_ID + (parseInt(key.slice(0, 2), 16) % BY_ID || 0)
}

const linesOf = (records: Iterable<StoredRecord>): string =>
  segmentOf([...records].map(([key, json]) => `${key}\t${json}\n`).join(''))

function addLines(records: Records, lines = ''): Records {
  for (let start = 0; start < lines.length;) {
    const tab = lines.indexOf('\t', start)
    const end = lines.indexOf('\n', tab)
    records.set(lines.slice(start, tab), lines.slice(tab + 1, end))
    start = end + 1
  }
  return records
}

/**
 * Segments with checksums: a directory, the buckets, and then the journal, one for each run that has added records.
 * Runs at the same moment can cost each other records, but never mix them. Any failure makes it smaller, and no more.
 */
export class RecordFile {
  readonly #file: string
  #directory = ''
  #buckets: (Records | undefined)[] = []
  #journal: Records = new Map()
  /** How much may still be appended. Nothing, if the file is absent or damaged. */
  #room = 0

  constructor(file: string) {
    this.#file = file
    const [directory] = segmentsIn(this.#read(0, DIRECTORY_BYTES))
    if (directory === undefined) return
    this.#directory = directory
    const bytes = this.#read(this.#endOf(BUCKETS - 1))
    const segments = [...segmentsIn(bytes)]
    for (const lines of segments) addLines(this.#journal, lines)
    if (!segments.includes(undefined)) this.#room = JOURNAL_BYTES - bytes.length
  }

  get(key: string): string | undefined {
    return this.#journal.get(key) ?? this.#bucket(bucketOf(key)).get(key)
  }

  /** Those that were added last come last. */
  all(): StoredRecord[] {
    const sorted = Array.from({ length: BUCKETS }, (_, index) => [...this.#bucket(index)]).flat()
    return [...sorted.filter(([key]) => !this.#journal.has(key)), ...this.#journal]
  }

  /** False if there is no room, and the file has to be replaced. The records count as its own either way. */
  append(records: StoredRecord[]): boolean {
    for (const [key, json] of records) this.#journal.set(key, json)
    this.#room -= records.reduce((sum, [key, json]) => sum + key.length + json.length, 0)
    if (this.#room > 0) appendFileSync(this.#file, linesOf(records), 'latin1')
    return this.#room > 0
  }

  replace(records: StoredRecord[]): void {
    const groups = groupBy(records, ([key]) => bucketOf(key))
    this.#buckets = Array.from({ length: BUCKETS }, (_, index) => new Map(groups.get(index)))
    this.#journal = new Map()
    const segments = this.#buckets.map((bucket) => (bucket?.size ? linesOf(bucket) : ''))
    let end = DIRECTORY_BYTES
    this.#directory = segments
      .map(({ length }) => (end += length).toString(36).padStart(DIGITS, '0'))
      .join('')
    replaceFile(this.#file, segmentOf(this.#directory) + segments.join(''))
    this.#room = JOURNAL_BYTES
  }

  #endOf(bucket: number): number {
    const digits = this.#directory.slice(bucket * DIGITS, (bucket + 1) * DIGITS)
    return bucket < 0 || digits === '' ? DIRECTORY_BYTES : parseInt(digits, 36)
  }

  #bucket(index: number): Records {
    const known = this.#buckets[index]
    if (known) return known
    const [start, end] = [this.#endOf(index - 1), this.#endOf(index)]
    const [lines] = start < end ? segmentsIn(this.#read(start, end)) : ['']
    if (lines === undefined) this.#room = 0
    return (this.#buckets[index] = addLines(new Map(), lines))
  }

  /** The file is opened anew each time. If another run has replaced it, the checksum of what is read fails. */
  #read(start: number, end?: number): Buffer {
    const read = (): Buffer => {
      const descriptor = openSync(this.#file, 'r')
      try {
        const bytes = Buffer.allocUnsafe((end ?? fstatSync(descriptor).size) - start)
        return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, start))
      } finally {
        closeSync(descriptor)
      }
    }
    return attempt(read) ?? Buffer.alloc(0)
  }
}
