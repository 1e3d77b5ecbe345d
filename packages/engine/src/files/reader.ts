import type { Root } from 'mdast'
import { LimitError } from '../errors.ts'
import { TOO_DEEP } from '../markdown/nesting.ts'
import { outlineOf, refuseTooDeep, type Outline } from '../markdown/outline.ts'
import { parseMarkdown, parserInForce, type ParserName } from '../markdown/parse.ts'
import { writtenUrls, type Url } from '../markdown/written-links.ts'
import type { Snapshot } from './snapshot.ts'
import { loadSource, type Source } from './source.ts'

/** Keeps plain data between runs. It may forget anything at any time. */
export interface Cache {
  get(key: string): unknown
  set(key: string, value: unknown): void
}

export interface Parsed {
  tree: Root
  urls: () => Url[]
  outline: () => Outline
}

interface Parsable {
  text: string
  isMdx?: boolean
  /** Called when its tree is no longer kept. */
  release?(): void
}

/** How much text stays parsed beside the last document. satteri parses again for less than a tree costs to keep. */
const KEPT_CHARACTERS = { satteri: 0, remark: 4_000_000 }

/** What all documents of a run share: the parser, the cache, and the trees that were parsed last. */
export class Reader {
  readonly parser: ParserName
  readonly cache: Cache | undefined
  /** For what the last run judged, which is large and soon out of date. */
  readonly runs: Cache | undefined
  /** It finds what is in its caches, and adds nothing to them. */
  readonly isReadOnly: boolean
  /** What has been read of each path, in any revision. */
  readonly aspectsRead = new Map<string, number>()
  /** The paths that git's ignore rules have been asked about. */
  readonly askedToIgnore = new Set<string>()
  /** The paths that could not be read, or were not what their snapshot listed. */
  readonly doubtful = new Set<string>()
  readonly #recent = new Map<Parsable, { parsed: Parsed | LimitError; length: number }>()
  #recentCharacters = 0
  #opened: { snapshot: Snapshot; path: string; source: Source } | undefined

  constructor(parser: ParserName = 'satteri', cache?: Cache, runs?: Cache, isReadOnly = false) {
    this.parser = parser
    this.isReadOnly = isReadOnly
    this.cache = cache
    this.runs = runs
  }

  readOnly(): Reader {
    return new Reader(this.parser, this.cache, this.runs, true)
  }

  noteAspects(path: string, aspects: number): void {
    this.aspectsRead.set(path, (this.aspectsRead.get(path) ?? 0) | aspects)
  }

  /** The last file is kept, since what wants more than its scan mostly comes right after that. */
  open(snapshot: Snapshot, path: string): Source {
    if (this.#opened?.path === path && this.#opened.snapshot === snapshot) return this.#opened.source
    const id = this.cache && !snapshot.isFiltered?.(path) ? snapshot.files.get(path)?.id : undefined
    const source = loadSource(() => snapshot.read(path), id)
    if (source.problem || (this.cache && !source.isAsListed)) this.doubtful.add(path)
    this.#opened = { snapshot, path, source }
    return source
  }

  parse(document: Parsable): Parsed | LimitError {
    const known = this.#recent.get(document)
    if (known) return known.parsed
    for (const [oldest, { length }] of this.#recent) {
      if (this.#recentCharacters <= KEPT_CHARACTERS[parserInForce(this.parser)]) break
      this.#recent.delete(oldest)
      this.#recentCharacters -= length
      oldest.release?.()
    }
    this.#recentCharacters += document.text.length
    const parsed = withinLimits(() => {
      const tree = parseMarkdown(document.text, this.parser, document.isMdx)
      refuseTooDeep(tree)
      return {
        tree,
        urls: () => writtenUrls(tree, document.text),
        outline: () => outlineOf(tree, document.text),
      }
    })
    this.#recent.set(document, { parsed, length: document.text.length })
    return parsed
  }
}

function withinLimits<Result>(parse: () => Result): Result | LimitError {
  try {
    return parse()
  } catch (error) {
    if (error instanceof LimitError) return error
    if (error instanceof RangeError) return new LimitError(TOO_DEEP)
    throw error
  }
}
