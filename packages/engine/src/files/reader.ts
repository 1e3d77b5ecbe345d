import type { Root } from 'mdast'
import { parseMarkdown, type ParserName } from '../markdown/parse.ts'

/** Keeps plain data between runs. It may forget anything at any time. */
export interface Cache {
  get(key: string): unknown
  set(key: string, value: unknown): void
}

/** A tree takes some twenty times the memory of its text, so only this much text stays parsed. */
const PARSED_CHARACTERS = 4_000_000

/** What all documents of a run share: the parser, the cache, and the trees that were parsed last. */
export class Reader {
  readonly parser: ParserName
  readonly cache: Cache | undefined
  readonly #trees = new Map<object, { tree: Root; size: number }>()
  #size = 0

  constructor(parser: ParserName = 'satteri', cache?: Cache) {
    this.parser = parser
    this.cache = cache
  }

  treeOf(document: { text: string }): Root {
    const held = this.#trees.get(document)
    if (held) return held.tree
    const { text } = document
    const tree = parseMarkdown(text, this.parser)
    this.#size += text.length
    for (const [oldest, { size }] of this.#trees) {
      if (this.#size <= PARSED_CHARACTERS) break
      this.#trees.delete(oldest)
      this.#size -= size
    }
    this.#trees.set(document, { tree, size: text.length })
    return tree
  }
}
