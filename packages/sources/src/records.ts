// The lines in which git lists files.
import type { FileInfo } from '@agency-lint/engine'
import type { Git } from './git.ts'

const MODES: Readonly<Record<string, FileInfo['mode']>> = {
  '100755': 'executable',
  '120000': 'symlink',
  '160000': 'submodule',
}

export const modeOf = (gitMode: string): FileInfo['mode'] => MODES[gitMode] ?? 'file'

/** Splits a record of `ls-files --stage` or `ls-tree` into the words before its tab and the path after it. */
export function splitRecord(record: string): { words: string[]; path: string } {
  const tab = record.indexOf('\t')
  return { words: record.slice(0, tab).split(' '), path: record.slice(tab + 1) }
}

export interface IndexEntry {
  path: string
  /** H: as on disk. S: left out of a sparse checkout. In lower case: assumed unchanged. Others: changed, or in conflict. */
  tag: string
  mode: string
  id: string
}

export const LIST_INDEX = ['ls-files', '-z', '-v', '--stage']

export function indexEntryOf(record: string): IndexEntry {
  const { words, path } = splitRecord(record)
  const [tag = '', mode = '', id = ''] = words
  return { path, tag, mode, id }
}

export const listIndex = (git: Git, ...flags: string[]): IndexEntry[] =>
  git
    .syncOrThrow([...LIST_INDEX, ...flags])
    .split('\0')
    .slice(0, -1)
    .map(indexEntryOf)
