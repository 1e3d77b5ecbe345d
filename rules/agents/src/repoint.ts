// Writes the new path where the judged change has renamed one that an agent's file names.
import {
  basename,
  isWithin,
  memoize,
  relativePath,
  renamesBetween,
  replace,
  type Document,
  type Repository,
  type Splice,
} from '@agency-lint/engine/rules'
import type { Gone } from './gone.ts'
import { PLAIN_PATH } from './paths.ts'

const renamesIn = memoize((repo: Repository) => repo.base && renamesBetween(repo.base, repo))

/** Where the change has put `path`, if that is beyond doubt. */
export function renamedTo(path: string, repo: Repository): string | undefined {
  const [base, follow] = [repo.base, renamesIn(repo)]
  if (!base?.has(path) || !follow || follow(path) === path) return undefined
  const target = follow(path)
  // Any two empty files are alike, and a folder that was emptied of all but a few files was not renamed.
  if (base.hasFile(path))
    return basename(path) === basename(target) || repo.document(target)?.text.trim() !== ''
      ? target
      : undefined
  const files = base.filesUnder(path)
  const moved = files.filter((file) => isWithin(follow(file), target))
  return moved.length * 2 > files.length && !base.hasFolder(target) ? target : undefined
}

/** What is to stand in the mention's place. A tree's entry can only be renamed within the folder that it is drawn in. */
export function respelt(
  { written, start, parent }: Gone,
  target: string,
  repo: Repository,
): string | undefined {
  if (!PLAIN_PATH.test(target)) return undefined
  if (parent !== undefined) return isWithin(target, parent) ? relativePath(parent, target) : undefined
  if (!isWithin(target, start)) return target
  const path = relativePath(start, target)
  // A shell would look for a bare name on the PATH.
  const isBareProgram = !path.includes('/') && repo.modeOf(target) === 'executable'
  return written.startsWith('./') || isBareProgram ? `./${path}` : path
}

export function splicesFor({ at, path: old }: Gone, path: string, { text }: Document): Splice[] {
  const written = text.slice(at.start, at.end)
  const own = replace(at, written.endsWith('/') ? `${path}/` : path)
  // The text of an `mdc:` link is most often the path or the name once more.
  const labels = [
    { was: written, is: own.text },
    { was: basename(old), is: basename(path) },
  ]
  const label = labels.find(({ was }) => text.endsWith(`[${was}](mdc:`, at.start))
  const end = at.start - '](mdc:'.length
  return label ? [replace({ start: end - label.was.length, end }, label.is), own] : [own]
}
