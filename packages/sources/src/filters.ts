// Files that git stores through a filter, as Git LFS and git-crypt have it do. They are read as a checkout holds them.
import { readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { attempt, decode, once, selfAndAncestors, UnavailableError, type Snapshot } from '@agency-lint/engine'
import type { Git } from './git.ts'
import { pathFromTop, type Checkout } from './place.ts'
import { readingAhead } from './read-ahead.ts'
import { listIndex } from './records.ts'

const ATTRIBUTES = '.gitattributes'
const LFS_POINTER =
  /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:.+\r?\n)*?oid sha256:([\da-f]{64})/

const lfsIdIn = (bytes: Uint8Array): string | undefined =>
  bytes.length < 1024 ? LFS_POINTER.exec(Buffer.from(bytes).toString('latin1'))?.[1] : undefined

/** Tells which of `files` have a `filter` attribute. */
export function filteredAmong(
  checkout: Checkout,
  root: string,
  files: Snapshot['files'],
): (path: string) => boolean {
  const { git } = checkout
  const mayHaveAny = once(() => mentionsFilter(checkout, root, files))
  const filterOf = readingAhead(
    () => files.keys(),
    64,
    (batch) => {
      const output = git.sync(['check-attr', '-z', '--stdin', 'filter'], batch.join('\0') + '\0')
      const fields = output?.toString().split('\0') ?? []
      return batch.map((path, index) => [path, fields[3 * index + 2]])
    },
  )
  return (path) => mayHaveAny() && !['unspecified', 'unset', 'set'].includes(filterOf(path) ?? 'unset')
}

/** Most repositories have no filter, which their attribute files show at less cost than a call to git. */
function mentionsFilter(checkout: Checkout, root: string, files: Snapshot['files']): boolean {
  const { HOME: home = homedir(), XDG_CONFIG_HOME: config = join(home, '.config') } = checkout.git.variables
  const textOf = (...path: string[]): string | undefined =>
    attempt(() => readFileSync(join(...path), 'latin1'))
  const above = [...selfAndAncestors(pathFromTop({ root, checkout }, '.')), '.']
  const texts = [
    ...above.map((folder) => textOf(checkout.top, folder, ATTRIBUTES)),
    textOf(checkout.commonDir, 'info/attributes'),
    textOf(config, 'git/attributes'),
    textOf(home, ATTRIBUTES),
  ]
  // Git reads one that is not on disk from the index.
  for (const path of files.keys()) if (path.endsWith(ATTRIBUTES)) texts.push(textOf(root, path) ?? 'filter')
  return texts.some((text) => text?.includes('filter'))
}

/** The content of a filtered file, given what a checkout made of it. That may still be a pointer, or enciphered. */
export function contentBehind({ commonDir }: Checkout, checkedOut: Uint8Array | undefined): Uint8Array {
  const id = checkedOut && lfsIdIn(checkedOut)
  const bytes = id
    ? attempt(() => readFileSync(join(commonDir, 'lfs/objects', id.slice(0, 2), id.slice(2, 4), id)))
    : checkedOut
  if (bytes && decode(bytes)) return bytes
  throw new UnavailableError('is stored through a git filter, and its content is not at hand')
}

/** `stored`, with each filtered file as a checkout would hold it. */
export function throughFilters(stored: Snapshot, checkout: Checkout, root: string): Snapshot {
  const { git } = checkout
  const { files } = stored
  const isFiltered = filteredAmong(checkout, root, files)
  const onDisk = once(() => cleanIds(git))

  const checkedOut = (path: string): Uint8Array | undefined => {
    const id = files.get(path)?.id ?? ''
    if (onDisk().get(path) === id) return attempt(() => readFileSync(join(root, path)))
    const blob = stored.read(path)
    // The filter of Git LFS would download what it lacks.
    if (lfsIdIn(blob)) return blob
    return git.sync(['cat-file', '--filters', `--path=${pathFromTop({ root, checkout }, path)}`, id])
  }
  return {
    files,
    isFiltered,
    read: (path) => (isFiltered(path) ? contentBehind(checkout, checkedOut(path)) : stored.read(path)),
  }
}

/** The id of each file that is on disk as the index has it. */
function cleanIds(git: Git): Map<string, string | undefined> {
  // A changed file is listed a second time, with another tag.
  return new Map(
    listIndex(git, '--cached', '--modified').map(({ path, tag, id }) => [path, tag === 'H' ? id : undefined]),
  )
}
