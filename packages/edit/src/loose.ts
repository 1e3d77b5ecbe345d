import {
  FileTree,
  memorySnapshot,
  Reader,
  type Document,
  type ParserName,
  type Splice,
} from '@agency-lint/engine'

/** A document on its own, outside any repository and any cache. */
export const looseDocument = (path: string, bytes: Uint8Array | string, parser: ParserName): Document =>
  new FileTree(memorySnapshot({ [path]: bytes }), new Reader(parser)).document(path) as Document

/** The document after `splices`; itself if there are none. */
export const edited = (document: Document, splices: readonly Splice[], { reader }: FileTree): Document =>
  splices.length === 0 ? document : looseDocument(document.path, document.spliced(splices), reader.parser)
