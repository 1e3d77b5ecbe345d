import type { Root } from 'mdast'
import { Fields } from '../data/fields.ts'
import { formatOf, readData, type Format } from '../data/read.ts'
import type { Data } from '../data/value.ts'
import { LimitError, UserError } from '../errors.ts'
import { emptyOutline, type Outline } from '../markdown/outline.ts'
import type { Url } from '../markdown/written-links.ts'
import { encode } from '../text/encoding.ts'
import { holdsApiKey } from '../text/secrets.ts'
import { locatorFor, type Locator, type Span } from '../text/span.ts'
import { applySplices, rawOffset, type Splice } from '../text/splice.ts'
import { extension } from '../util/paths.ts'
import { scanLinks, type LinkScan } from './link-scan.ts'
import { isOutside } from './outside.ts'
import { defineQuery, type CachedQuery, type Content } from './query.ts'
import type { Parsed, Reader } from './reader.ts'
import type { Snapshot } from './snapshot.ts'
import type { InputProblem, Source } from './source.ts'

const DATA = defineQuery('data', ({ text, format }) => readData(text, format))

/** A file of a snapshot. Nothing is read or parsed before it is asked for, and nothing twice. */
export class Document implements Content {
  readonly path: string
  readonly format: Format
  readonly isMdx: boolean
  readonly #snapshot: Snapshot
  readonly #reader: Reader
  readonly #results = new Map<string, unknown>()
  #loaded: Source | undefined
  /** Then nothing of it is cached, since a query may hold the key in pieces or in another case. */
  #holdsApiKey = false
  #isFromCache = false
  /** Kept from the first parse, because the tree is not. */
  #parsed: Outline | undefined
  #outline: Outline | undefined
  #scanned: LinkScan | undefined
  #fields: Fields | undefined
  #locate: Locator | undefined

  constructor(path: string, snapshot: Snapshot, reader: Reader, format = formatOf(path)) {
    this.path = path
    this.format = format
    this.isMdx = extension(path) === '.mdx'
    this.#snapshot = snapshot
    this.#reader = reader
  }

  /** The same file, read in a format that its name does not give. */
  as(format: Format): Document {
    return format === this.format ? this : new Document(this.path, this.#snapshot, this.#reader, format)
  }

  get id(): string {
    return this.#snapshot.files.get(this.path)?.id ?? ''
  }

  get text(): string {
    return this.#source.text
  }

  /** Why the file cannot be read at all. Broken frontmatter is a problem of `data` only. */
  get problem(): InputProblem | undefined {
    return this.#scan.problem
  }

  /** Its destinations that have no scheme, those in HTML too. Cheaper than `outline`. */
  get urls(): readonly Url[] {
    return this.#scan.urls
  }

  /** Its links are cached apart from the rest, since most checks want only the one or the other. */
  get outline(): Outline {
    const links = (): Outline['links'] => this.#cached('links', () => this.#wholeOutline().links)
    return (this.#outline ??= {
      ...this.#cached('outline', () => ({ ...this.#wholeOutline(), links: undefined })),
      get links() {
        return links()
      },
    })
  }

  get tree(): Root {
    return this.#parse()?.tree ?? { type: 'root', children: [] }
  }

  get data(): Data {
    return this.read(DATA)
  }

  get fields(): Fields {
    return (this.#fields ??= new Fields(this.data.root))
  }

  read<Result>(query: CachedQuery<Result>): Result {
    return this.#cached(query.name, () => query.from(this))
  }

  spanAt(start: number, end?: number): Span {
    return (this.#locate ??= locatorFor(this.text))(start, end)
  }

  /** A range of the text with the file's own line ends. */
  verbatim(start: number, end: number = this.text.length): string {
    const { raw } = this.#source
    return raw.slice(rawOffset(raw, start), rawOffset(raw, end))
  }

  /** The file's bytes after `splices`, in its own encoding and line ends. Without any, the bytes that were read. */
  spliced(splices: readonly Splice[]): Uint8Array {
    const { raw, encoding, problem, isAsListed } = this.#source
    if (problem) throw new UserError(`${this.path} ${problem.message}`, 3)
    // Cached offsets are into the content that was listed, and would cut any other in the wrong places.
    if (this.#isFromCache && !isAsListed && !this.#snapshot.isFiltered?.(this.path))
      throw new UserError(`${this.path} changed while it was being read; run the command again`)
    try {
      return encode({ raw: applySplices(raw, splices), encoding })
    } catch (error) {
      throw error instanceof UserError
        ? new UserError(`${this.path} cannot be written: ${error.message}`)
        : error
    }
  }

  get #source(): Source {
    if (this.#loaded) return this.#loaded
    this.#loaded = this.#reader.open(this.#snapshot, this.path)
    this.#holdsApiKey = this.#reader.cache !== undefined && holdsApiKey(this.#loaded.text)
    return this.#loaded
  }

  get #scan(): LinkScan {
    if (this.#scanned) return this.#scanned
    this.#scanned = this.#cached('link-scan', () => {
      const { text, problem } = this.#source
      if (problem || this.format !== 'markdown') return { problem, urls: [] }
      return scanLinks(text, this.#reader.parser, () => {
        const parsed = this.#reader.parse(this)
        if (parsed instanceof LimitError) return parsed
        this.#parsed = parsed.outline()
        return parsed.urls()
      })
    })
    return this.#scanned
  }

  #wholeOutline(): Outline {
    return (this.#parsed ??= this.#parse()?.outline() ?? emptyOutline())
  }

  #parse(): Parsed | undefined {
    const parsed = this.problem || this.format !== 'markdown' ? undefined : this.#reader.parse(this)
    return parsed instanceof LimitError ? undefined : parsed
  }

  #cached<Result>(name: string, compute: () => Result): Result {
    if (this.#results.has(name)) return this.#results.get(name) as Result
    // A config in the home folder may hold keys, which must not be copied into a repository's `.git`.
    const cache = isOutside(this.path) ? undefined : this.#reader.cache
    const key = cache ? `${this.id}.${this.isMdx ? 'mdx' : this.format}.${name}` : ''
    const held = cache?.get(key) as { result: Result } | undefined
    const { result } = held ?? { result: compute() }
    if (held) this.#isFromCache = true
    if (!held && !this.#holdsApiKey && this.#loaded?.isAsListed !== false) cache?.set(key, { result })
    this.#results.set(name, result)
    return result
  }
}
