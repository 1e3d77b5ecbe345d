import type { Document } from '../files/document.ts'
import type { EdgeRule } from '../model/kind.ts'
import type { Intent } from '../model/locks.ts'
import type { Repository } from '../model/repository.ts'
import type { Span } from '../text/span.ts'
import type { Splice } from '../text/splice.ts'

/**
 * What the commands that read and change documents are to know of a preset's layout, beyond its kinds.
 * These go by a file's keys and path, and hold whether or not the preset is on.
 */
export interface Conventions {
  /** The folders that `query`, `rename` and `graph` read. While the preset is on, they stand for all presets' files. */
  scope?: readonly string[]
  /** Folders whose files hold examples, and no edges. */
  examples?: readonly string[]
  /** Keys that are edges in any file. */
  edges?: Readonly<Record<string, EdgeRule>>
  /** Keys whose items are paths from the root, and follow a move. */
  pathKeys?: readonly string[]
  /** What a document of no kind must have, going by its own keys. */
  requiredKeys?(document: Document, repo: Repository): readonly string[] | undefined
  /** The slug of a document that states none. */
  slugOf?(document: Document): string | undefined
  /** Beside `slug`, the keys that follow the name of the document's folder. */
  folderKeys?(document: Document): readonly string[]
  foldersOfSlug?(slug: string, repo: Repository): readonly string[]
  /** A sentence that says why a document keeps `slug` from being renamed. */
  whyKeepSlug?(document: Document, slug: string): string | undefined
  whyLocked?(document: Document, intent: Intent, repo: Repository): string | undefined
  /** By the key of a section, why that is out of shape. */
  shapeFaults?(document: Document, repo: Repository): Iterable<readonly [string, string]>
  numberedAt?(path: string, repo: Repository): Numbered | undefined
  /** The generated text that a renumbering leaves out of date, written anew. */
  regenerate?(numbered: Numbered, before: Repository, after: () => Repository): readonly Regenerated[]
}

export interface Move {
  from: string
  to: string
}

/** What has a number of a series. */
export interface Numbered {
  main: Document | undefined
  /** As written, with leading zeros. */
  digits: string
  next: string
  /** The file or folder whose name holds the number, and then its companions. */
  moves: Move[]
  /** What a citation calls it: the `RFC` of `RFC-7`. */
  noun: string
  idKeys: string[]
  /** The digits in the body of `main` that state its number, beside those of a level-1 title. */
  statements?: readonly Span[]
  /** The files that list it, beside its kind's index and that of its folder. */
  indexes?: readonly string[]
  /** The kind that edges to it lead to. */
  kind: string
  /** Matches keys that name it although no kind declares them. */
  namedBy?: RegExp
  /** The files and folders that keep the old number. */
  namesakes: string[]
}

export interface Regenerated {
  document: Document
  at: number
  splices: readonly Splice[]
}
