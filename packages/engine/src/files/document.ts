import type { Root } from 'mdast'
import { Fields } from '../data/fields.ts'
import { formatOf, isDataFormat, readData, type Format } from '../data/read.ts'
import type { Data } from '../data/value.ts'
import { LimitError, UserError } from '../errors.ts'
import { emptyOutline, titlesIn, type Outline, type Title } from '../markdown/outline.ts'
import type { Url } from '../markdown/written-links.ts'
import { encode } from '../text/encoding.ts'
import { holdsApiKey } from '../text/secrets.ts'
import { locatorFor, type Locator, type Span } from '../text/span.ts'
import { applySplices, rawOffset, type Splice } from '../text/splice.ts'
import { detached } from '../util/detached.ts'
import { extension } from '../util/paths.ts'
import { ALL_ASPECTS, ASPECT, noteRead, recordedBy } from '../util/reads.ts'
import { isOutside } from './outside.ts'
import type { CachedQuery, Content } from './query.ts'
import type { Cache, Parsed, Reader } from './reader.ts'
import { scan, type Scan } from './scan.ts'
import type { Snapshot } from './snapshot.ts'
import type { InputProblem, Source } from './source.ts'

/** A cached result, and the aspects of its document that went into it. */
interface Answer<Result = unknown> {
  result: Result
  aspects: number
}

/** A file of a snapshot. Nothing is read or parsed before it is asked for. */
export class Document implements Content {
  readonly path: string
  readonly format: Format
  readonly isMdx: boolean
  readonly #snapshot: Snapshot
  readonly #reader: Reader
  readonly #results = new Map<string, Answer>()
  #loaded: Source | undefined
  #isCacheable = true
  #isFromCache = false
  #aspectsRead = 0
  #parsed: Outline | undefined
  #outline: Outline | undefined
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
    if (format === this.format) return this
    this.#note(ASPECT.content)
    return new Document(this.path, this.#snapshot, this.#reader, format)
  }

  get id(): string {
    this.#note(ASPECT.content)
    return this.#id
  }

  get text(): string {
    return this.#source.decoded.text
  }

  /** Why the file cannot be read at all. Broken frontmatter is a problem of `data` only. */
  get problem(): InputProblem | undefined {
    this.#note(ASPECT.problem)
    return this.#scan.problem
  }

  /** Its destinations that have no scheme, those in HTML too, and perhaps some that are only samples in code. */
  get possibleUrls(): readonly Url[] {
    this.#note(ASPECT.urls)
    return this.#scan.urls
  }

  /** Without this, it has no comment that excuses a finding. */
  get mayDirect(): boolean {
    this.#note(ASPECT.problem)
    return this.#scan.mayDirect === true
  }

  /** Its links are cached apart from the rest, since most checks want only the one or the other. */
  get outline(): Outline {
    const links = (): Outline['links'] => {
      this.#note(ASPECT.links)
      return this.#answer('links', () => this.#wholeOutline().links).result
    }
    this.#note(ASPECT.outline)
    return (this.#outline ??= {
      ...this.#outlineWithoutLinks(),
      get links() {
        return links()
      },
    })
  }

  /** The headings that open sections, without their places. An edit that only moves them leaves these as they are. */
  get titles(): readonly Title[] {
    this.#note(ASPECT.titles)
    return titlesIn(this.#outlineWithoutLinks())
  }

  get tree(): Root {
    this.#note(ASPECT.content)
    return this.#parse()?.tree ?? { type: 'root', children: [] }
  }

  get data(): Data {
    this.#note(ASPECT.data)
    const text = (): string => (isDataFormat(this.format) ? this.text : this.#source.head)
    return this.#answer('data', () => readData(text(), this.format)).result
  }

  get fields(): Fields {
    const { root } = this.data
    return (this.#fields ??= new Fields(root))
  }

  read<Result>(query: CachedQuery<Result>): Result {
    const { result, aspects } = this.#answer(query.name, () => detached(query.from(this)))
    this.#note(aspects)
    return result
  }

  /** Those of `aspects` in which it may differ from the content that `id` names. */
  differencesFrom(id: string, aspects: number): number {
    if (id === this.#id) return 0
    const before = (name: string): unknown =>
      (this.#cache?.get(this.#keyOf(id, name)) as Answer | undefined)?.result
    const scanned = before('scan') as Scan | undefined
    const outline = before('outline') as Outline | undefined
    const versions: [aspect: number, before: unknown, now: () => unknown][] = [
      [
        ASPECT.problem,
        scanned && [scanned.problem, scanned.mayDirect],
        () => [this.problem, this.#scan.mayDirect],
      ],
      [ASPECT.urls, scanned?.urls, () => this.possibleUrls],
      [ASPECT.titles, outline && titlesIn(outline), () => this.titles],
      [ASPECT.outline, outline, () => this.#outlineWithoutLinks()],
      [ASPECT.links, before('links'), () => this.outline.links],
      [ASPECT.data, before('data'), () => this.data],
    ]
    return versions
      .filter(
        ([aspect, old, now]) => aspects & aspect && old && JSON.stringify(old) === JSON.stringify(now()),
      )
      .reduce((rest, [aspect]) => rest & ~aspect, aspects & ALL_ASPECTS)
  }

  spanAt(start: number, end?: number): Span {
    this.#note(ASPECT.content)
    return (this.#locate ??= locatorFor(this.text))(start, end)
  }

  /** A range of the text with the file's own line ends. */
  verbatim(start: number, end: number = this.text.length): string {
    const { raw } = this.#source.decoded
    return raw.slice(rawOffset(raw, start), rawOffset(raw, end))
  }

  /** The file's bytes after `splices`, in its own encoding and line ends. Without any, the bytes that were read. */
  spliced(splices: readonly Splice[]): Uint8Array {
    const { decoded, problem, isAsListed } = this.#source
    if (problem) throw new UserError(`${this.path} ${problem.message}`, 3)
    // Cached offsets are into the content that was listed, and would cut any other in the wrong places.
    if (this.#isFromCache && !isAsListed && !this.#snapshot.isFiltered?.(this.path))
      throw new UserError(`${this.path} changed while it was being read; run the command again`)
    try {
      return encode({ raw: applySplices(decoded.raw, splices), encoding: decoded.encoding })
    } catch (error) {
      throw error instanceof UserError
        ? new UserError(`${this.path} cannot be written: ${error.message}`)
        : error
    }
  }

  /** Frees its text, which it can decode again. */
  release(): void {
    this.#loaded?.release()
    this.#locate = undefined
  }

  get #id(): string {
    return this.#snapshot.files.get(this.path)?.id ?? ''
  }

  get #source(): Source {
    this.#note(ASPECT.content)
    return (this.#loaded ??= this.#open())
  }

  #open(): Source {
    const source = this.#reader.open(this.#snapshot, this.path)
    // A query may hold an API key in pieces or in another case, so nothing of such a file is cached.
    if (this.#reader.cache) this.#isCacheable &&= source.isAsListed && !holdsApiKey(source.skim)
    return source
  }

  /** It keeps no text and has no offsets, so a file that is wanted for more after all can be read again. */
  get #scan(): Scan {
    return this.#answer('scan', () => this.#takeScan()).result
  }

  #takeScan(): Scan {
    const parse = (): Url[] | LimitError => {
      const parsed = this.#reader.parse(this)
      return parsed instanceof LimitError ? parsed : parsed.urls()
    }
    return detached(scan(this.#loaded ?? this.#open(), this.format === 'markdown' ? parse : undefined))
  }

  #outlineWithoutLinks(): Omit<Outline, 'links'> {
    return this.#answer('outline', () => ({ ...this.#wholeOutline(), links: undefined })).result
  }

  #wholeOutline(): Outline {
    return (this.#parsed ??= detached(this.#parse()?.outline()) ?? emptyOutline())
  }

  #parse(): Parsed | undefined {
    const parsed = this.problem || this.format !== 'markdown' ? undefined : this.#reader.parse(this)
    return parsed instanceof LimitError ? undefined : parsed
  }

  #note(aspects: number): void {
    // Without a cache no later run will ask.
    if (aspects === 0 || !this.#reader.cache) return
    noteRead(aspects, this.path)
    if (aspects & ~this.#aspectsRead) this.#reader.noteAspects(this.path, (this.#aspectsRead |= aspects))
  }

  /** A config in the home folder may hold keys, which must not be copied into a repository's `.git`. */
  get #cache(): Cache | undefined {
    return isOutside(this.path) ? undefined : this.#reader.cache
  }

  #keyOf(id: string, name: string): string {
    return `${id}.${this.isMdx ? 'mdx' : this.format}.${name}`
  }

  #answer<Result>(name: string, compute: () => Result): Answer<Result> {
    const known = this.#results.get(name)
    if (known) return known as Answer<Result>
    const cache = this.#cache
    const key = cache ? this.#keyOf(this.#id, name) : ''
    const stored = cache?.get(key) as Answer<Result> | undefined
    const answer = stored ?? answerOf(compute)
    if (stored) this.#isFromCache = true
    else if (this.#isCacheable && !this.#reader.isReadOnly) cache?.set(key, answer)
    this.#results.set(name, answer)
    return answer
  }
}

function answerOf<Result>(compute: () => Result): Answer<Result> {
  let aspects = 0
  const add = (inputs: number): void => void (aspects |= inputs)
  const result = recordedBy({ add, include: ({ ofAny, ofSome }) => add(ofAny | ofSome) }, compute)
  return { result, aspects }
}
