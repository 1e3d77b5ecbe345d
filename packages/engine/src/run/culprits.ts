// Finds the fixes that would add an ERROR. Each trial costs a lint, so many files are searched in each.
import { groupBy, toList, unique } from '../util/collections.ts'
import type { Finding } from './finding.ts'
import type { AppliedFix } from './fix-until-stable.ts'

export const nameOf = ({ finding, fix }: AppliedFix): string =>
  `${finding.path} :: ${finding.code} -> ${fix.title}`

/** The errors that are added when the named fixes are left out. */
export type Trial = (leftOut: readonly string[]) => Finding[]

/** After so many searches, a culprit stands for all fixes of its code. */
const MOST_ROUNDS = 5

interface Search {
  names: string[]
  /** The file whose errors count. Without it, all do. */
  path?: string
  harm: Finding
  /** How many of the first fixes are known to do no harm, and how many are known to do some. */
  harmless: number
  harmful: number
}

/** By name, some of the fixes that do `harms`, each with one of those. */
export function culpritsAmong(
  applied: readonly AppliedFix[],
  harms: readonly Finding[],
  trial: Trial,
  round: number,
): Map<string, Finding> {
  const searchOf = (fixes: readonly AppliedFix[], harm: Finding, path?: string): Search => {
    const names = unique(fixes.map(nameOf))
    // A file's error may be none of its own fixes' doing.
    return { names, path, harm, harmless: path === undefined ? 0 : -1, harmful: names.length }
  }
  const fixesIn = groupBy(applied, ({ finding }) => finding.path)
  const inOwnFiles = [...new Map(harms.map((harm) => [harm.path, harm]))].flatMap(([path, harm]) =>
    fixesIn.has(path) ? searchOf(fixesIn.get(path) ?? [], harm, path) : [],
  )
  const own = bisect(inOwnFiles, trial)
  const culprits =
    own.size > 0
      ? own
      : bisect(
          harms.slice(0, 1).map((harm) => searchOf(applied, harm)),
          trial,
        )
  if (round < MOST_ROUNDS) return culprits

  const byCode = new Map(
    applied.flatMap((one) => toList(culprits.get(nameOf(one))).map((harm) => [one.finding.code, harm])),
  )
  return new Map(
    applied.flatMap((one) => toList(byCode.get(one.finding.code)).map((harm) => [nameOf(one), harm])),
  )
}

/** The culprit of each search is the first fix with which its harm appears. */
function bisect(searches: readonly Search[], trial: Trial): Map<string, Finding> {
  const middleOf = ({ harmless, harmful }: Search): number => (harmless + harmful) >> 1
  const isOpen = ({ harmless, harmful }: Search): boolean => harmful - harmless > 1
  for (let open = searches.filter(isOpen); open.length > 0; open = open.filter(isOpen)) {
    const harms = trial(open.flatMap((search) => search.names.slice(middleOf(search))))
    const byPath = new Map(harms.map((harm) => [harm.path, harm]))
    for (const search of open) {
      const harm = search.path === undefined ? harms[0] : byPath.get(search.path)
      Object.assign(search, harm ? { harm, harmful: middleOf(search) } : { harmless: middleOf(search) })
    }
  }
  return new Map(
    searches.flatMap(({ names, harmless, harm }) => toList(names[harmless]).map((name) => [name, harm])),
  )
}
