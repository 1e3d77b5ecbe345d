import type { Root } from 'mdast'
import type { Fields } from '../data/fields.ts'
import type { Format } from '../data/read.ts'
import type { Data } from '../data/value.ts'
import type { Outline, Title } from '../markdown/outline.ts'
import type { Span } from '../text/span.ts'

/** All that follows from a document's bytes. An unreadable document is empty. */
export interface Content {
  readonly format: Format
  /** Decoded, with `\n` line ends. All offsets are into this. */
  readonly text: string
  /** The mdast of the body. Frontmatter is in `data`. */
  readonly tree: Root
  readonly outline: Outline
  readonly titles: readonly Title[]
  /** The frontmatter, or the whole of a YAML, JSON or TOML file. */
  readonly data: Data
  readonly fields: Fields
  read<Result>(query: CachedQuery<Result>): Result
  spanAt(start: number, end?: number): Span
}

/**
 * Something worked out from a document's content alone, and so cached by content id.
 * A check that takes `text` or `tree` only through queries opens no unchanged file.
 */
export interface CachedQuery<Result> {
  readonly name: string
  readonly from: (content: Content) => Result
}

/** `name` must be unique, by habit `pack/what`. The result must survive JSON, and nobody may change it. */
export const defineQuery = <Result>(
  name: string,
  from: (content: Content) => Result,
): CachedQuery<Result> => ({
  name,
  from,
})
