import { fnmatch, type Matcher } from '../util/globs.ts'
import { memoize } from '../util/memo.ts'
import type { Document } from './document.ts'
import { defineQuery } from './query.ts'

const PATTERNS = defineQuery('path-list', ({ text }) =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#')),
)

const matchersOf = memoize((list: Document) =>
  list.read(PATTERNS).map((pattern) => fnmatch(pattern.endsWith('/') ? `${pattern}*` : pattern)),
)

/** What a file of `fnmatch` patterns, one a line, lists. A final `/` covers a folder, and an absent file lists nothing. */
export const listedIn =
  (list: Document | undefined): Matcher =>
  (path) =>
    list !== undefined && matchersOf(list).some((matches) => matches(path))
