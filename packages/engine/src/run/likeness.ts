// Which of the files that went are those that came, edited.
import type { Repository } from '../model/repository.ts'
import { groupBy } from '../util/collections.ts'
import { remember } from '../util/memo.ts'
import { extension } from '../util/paths.ts'

/** As in git: half of the lines. */
const LEAST_LIKENESS = 0.5
/** A line that more new files than this have is boilerplate, and no reason to compare a file with each of them. */
const MOST_SHARERS = 20

export const withoutNumbers = (text: string): string => text.replace(/\d+/g, '0')

interface Lines {
  path: string
  written: Set<string>
  /** Without what a rename rewrites, which in a small file is on most lines. */
  masked: Set<string>
}

/** Blanks numbers, the words of the file's own path, and the way up in relative links. */
function maskOf(path: string): (line: string) => string {
  const own = new Set(
    path
      .slice(0, path.length - extension(path).length)
      .toLowerCase()
      .match(/\p{L}+/gu),
  )
  return (line) =>
    withoutNumbers(line)
      .replace(/\p{L}+/gu, (word) => (own.has(word.toLowerCase()) ? '0' : word))
      .replace(/(?:\.\.?\/)+/g, '')
      .replace(/0(?:[-_ /]?0)+/g, '0')
}

const linesOf = (repo: Repository, paths: Iterable<string>): Lines[] =>
  [...paths].map((path) => {
    const lines = (repo.document(path)?.text ?? '').split('\n').filter((line) => line.trim() !== '')
    return { path, written: new Set(lines), masked: new Set(lines.map(maskOf(path))) }
  })

const likeness = (a: Set<string>, b: Set<string>): number =>
  [...a].filter((line) => b.has(line)).length / Math.max(a.size, b.size, 1)

/** The likeliest first: those whose paths differ only in numbers, then the most alike. */
export function alikePairs(
  base: Repository,
  gone: Iterable<string>,
  now: Repository,
  added: Iterable<string>,
): { from: string; to: string }[] {
  const files = linesOf(now, added)
  const byPlace = groupBy(files, ({ path }) => withoutNumbers(path))
  const sharers = new Map<string, Lines[]>()
  const allOf = ({ written, masked }: Lines): string[] => [
    ...written,
    ...[...masked].map((line) => `\n${line}`),
  ]
  for (const file of files) for (const line of allOf(file)) remember(sharers, line, () => []).push(file)

  const pairs = linesOf(base, gone).flatMap((from) => {
    const renumbered = byPlace.get(withoutNumbers(from.path)) ?? []
    const groups = [renumbered, ...allOf(from).map((line) => sharers.get(line) ?? [])]
    return [...new Set(groups.filter(({ length }) => length <= MOST_SHARERS).flat())].flatMap((to) => {
      const [written, masked] = [likeness(from.written, to.written), likeness(from.masked, to.masked)]
      if (Math.max(written, masked) < LEAST_LIKENESS) return []
      return { from: from.path, to: to.path, score: written + masked + (renumbered.includes(to) ? 2 : 0) }
    })
  })
  return pairs.sort((a, b) => b.score - a.score)
}
