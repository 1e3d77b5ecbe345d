// The lines in which git lists files.
import type { FileInfo } from '@agency-lint/engine'
import type { Git } from './git.ts'

const MODES = new Map<string, FileInfo['mode']>([
  ['100755', 'executable'],
  ['120000', 'symlink'],
  ['160000', 'submodule'],
])

export const modeOf = (gitMode: string): FileInfo['mode'] => MODES.get(gitMode) ?? 'file'

export interface IndexEntry {
  path: string
  /** H: as on disk. S: left out of a sparse checkout. In lower case: assumed unchanged. Others: changed, or in conflict. */
  tag: string
  mode: string
  id: string
}

export const LIST_INDEX = ['ls-files', '-z', '-v', '--stage']

/** `tag mode id stage<tab>path`. By place, since splitting tens of thousands of these is slow. */
export function indexEntryOf(record: string): IndexEntry {
  const tab = record.indexOf('\t')
  return {
    path: record.slice(tab + 1),
    tag: record.charAt(0),
    mode: record.slice(2, 8),
    id: record.slice(9, tab - 2),
  }
}

export const listIndex = (git: Git, ...flags: string[]): IndexEntry[] =>
  git
    .syncOrThrow([...LIST_INDEX, ...flags])
    .split('\0')
    .slice(0, -1)
    .map(indexEntryOf)
