import { FileTree, memorySnapshot, Reader, type Document, type ParserName } from '@agency-lint/engine'

/** A document on its own, outside any repository and any cache. */
export const looseDocument = (path: string, bytes: Uint8Array | string, parser: ParserName): Document =>
  new FileTree(memorySnapshot({ [path]: bytes }), new Reader(parser)).document(path) as Document
