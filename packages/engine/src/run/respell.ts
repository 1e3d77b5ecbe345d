// Carries the subject of an old finding through renames.
import { unique } from '../util/collections.ts'
import { dirname, joinPath, leavesRoot, relativePath } from '../util/paths.ts'
import type { Aliases } from './aliases.ts'

/** Each old name in a subject doubles its spellings. */
const MOST_SPELLINGS = 256
const LONGEST_NAME = 300
/** A name begins and ends between two of these, so `12` is in `T12`, but not in `2012`. */
const TOKEN = /\p{L}+|\d+|[^]/gu
const PATH_WORD = /[\p{L}\d_./-]+/gu

/**
 * Every way in which `subject`, of a finding on `path`, may read now. Each old name in it may have changed or not:
 * `git mv` changes a folder's name, but not the slug that used to equal it.
 */
export function respellings(
  subject: string,
  path: string,
  aliases: Aliases,
  follow: (path: string) => string,
): string[] {
  if (aliases.size === 0) return [subject]
  // A relative path changes when either of its ends moves.
  const rerouted = subject.replace(PATH_WORD, (written) => {
    if (!/[./][\p{L}\d]/u.test(written)) return written
    const target = joinPath(dirname(path), written)
    return leavesRoot(target) ? written : relativePath(dirname(follow(path)), follow(target))
  })
  const choices = choicesIn(subject, (old) =>
    (aliases.get(old) ?? []).flatMap(({ name, notIn }) => (notIn === path ? [] : name)),
  )
  const mixed = choices.reduce(
    (starts, ways) => starts.flatMap((start) => ways.map((way) => start + way)).slice(0, MOST_SPELLINGS),
    [''],
  )
  return unique([subject, rerouted, ...mixed])
}

/** Cuts `text` into pieces, the longest old names first, and gives each piece's new names and then itself. */
function choicesIn(text: string, namesFor: (old: string) => string[]): string[][] {
  const tokens = text.match(TOKEN) ?? []
  const choices: string[][] = []
  for (let start = 0; start < tokens.length;) {
    let longest = { ways: tokens.slice(start, start + 1), end: start + 1 }
    for (let end = start, piece = ''; end < tokens.length && piece.length < LONGEST_NAME; end++) {
      piece += tokens[end] ?? ''
      const names = namesFor(piece)
      if (names.length > 0) longest = { ways: [...names, piece], end: end + 1 }
    }
    choices.push(longest.ways)
    start = longest.end
  }
  return choices
}
