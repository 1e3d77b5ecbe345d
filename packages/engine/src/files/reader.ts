import type { Root } from 'mdast'
import { LimitError } from '../errors.ts'
import { outlineOf, type Outline } from '../markdown/outline.ts'
import { parseMarkdown, type ParserName } from '../markdown/parse.ts'
import { remember } from '../util/memo.ts'
import type { FileInfo } from './snapshot.ts'
import { loadSource, type Source } from './source.ts'

/** Keeps plain data between runs. It may forget anything at any time. */
export interface Cache {
  get(key: string): unknown
  set(key: string, value: unknown): void
}

/** Gives what another thread has worked out by now, under the keys of the cache. */
export type ReadAhead = (key: string) => unknown

/** A run that has had to open this many files is a cold one. */
const COLD = 20

export interface Parsed {
  tree: Root
  outline: Outline
}

/** A tree takes twenty times the memory of its text, and to parse one again costs less than to keep them all. */
const PARSED_CHARACTERS = 200_000

/** What all documents of a run share: the parser, the cache, and the trees that were parsed last. */
export class Reader {
  readonly parser: ParserName
  readonly cache: Cache | undefined
  /** False once a file could not be read, or was not what its snapshot listed. */
  isTrusted = true
  ahead: ReadAhead | undefined
  readonly #recent = new Map<{ text: string }, Parsed | undefined>()
  readonly #startAhead: (() => ReadAhead | undefined) | undefined
  #size = 0
  #opened = 0

  constructor(parser: ParserName = 'satteri', cache?: Cache, startAhead?: () => ReadAhead | undefined) {
    this.parser = parser
    this.cache = cache
    this.#startAhead = startAhead
  }

  open(read: () => Uint8Array, info: FileInfo): Source {
    if (++this.#opened === COLD) this.ahead = this.#startAhead?.()
    const source = loadSource(read, this.cache && info.id)
    this.isTrusted &&= source.isAsListed
    return source
  }

  /** `undefined` if the tree is too deep to walk. */
  parse(document: { text: string }): Parsed | undefined {
    return remember(this.#recent, document, () => {
      this.#size += document.text.length
      for (const oldest of this.#recent.keys()) {
        if (this.#size <= PARSED_CHARACTERS) break
        this.#recent.delete(oldest)
        this.#size -= oldest.text.length
      }
      try {
        const tree = parseMarkdown(document.text, this.parser)
        return { tree, outline: outlineOf(tree, document.text) }
      } catch (error) {
        if (error instanceof LimitError || error instanceof RangeError) return undefined
        throw error
      }
    })
  }
}
