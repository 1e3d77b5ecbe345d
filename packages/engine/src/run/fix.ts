// `--fix`: the fixes that settle, less any that would add an ERROR.
import type { Repository } from '../model/repository.ts'
import { groupBy, unique } from '../util/collections.ts'
import type { Finding } from './finding.ts'
import { fixUntilStable, type AppliedFix, type Fixed } from './fix-until-stable.ts'
import { lint, type LintOptions, type LintResult } from './lint.ts'

export type { AppliedFix, Fixed }

const nameOf = ({ finding, fix }: AppliedFix): string => `${finding.path} :: ${finding.code} -> ${fix.title}`

export interface FixOptions extends LintOptions {
  /** Makes only the fixes of the findings that it picks. */
  picks?: (finding: Finding) => boolean
}

/** Works out what `--fix` would leave. It writes nothing. */
export function planFixes(start: Repository, options: FixOptions = {}): Fixed {
  const first = lint(start, options)
  const without = (left: readonly string[]): Fixed => {
    const skipped = new Set(left)
    const isWanted = (candidate: AppliedFix): boolean =>
      (options.picks?.(candidate.finding) ?? true) && !skipped.has(nameOf(candidate))
    return fixUntilStable(start, first, options, isWanted)
  }
  const all = without([])
  if (all.applied.length === 0) return all

  // A fix can harm a file that the report leaves out.
  const isNarrowed = Boolean(options.paths ?? options.onlyNew ?? options.defer)
  const errorsOf = ({ repo, result }: { repo: Repository; result: LintResult }): Map<string, Finding[]> =>
    groupBy(
      (isNarrowed ? lint(repo, { only: options.only }) : result).findings.filter(
        ({ level }) => level === 'ERROR',
      ),
      ({ path, code }) => `${path}\0${code}`,
    )
  const old = errorsOf({ repo: start, result: first })
  const harmOf = (fixed: Fixed): Finding | undefined =>
    [...errorsOf(fixed)].find(([key, errors]) => errors.length > (old.get(key)?.length ?? 0))?.[1].at(-1)

  const refused = new Map<string, Finding>()
  let fixed = all
  for (let harm = harmOf(fixed); harm; harm = harmOf(fixed)) {
    const names = unique(fixed.applied.map(nameOf))
    // The culprit is the first fix with which the harm appears.
    let [harmless, harmful] = [0, names.length]
    while (harmful - harmless > 1) {
      const middle = (harmless + harmful) >> 1
      const found = harmOf(without([...refused.keys(), ...names.slice(middle)]))
      if (found) [harmful, harm] = [middle, found]
      else harmless = middle
    }
    refused.set(names[harmless] ?? '', harm)
    fixed = without([...refused.keys()])
  }
  const refusals = [...refused].map(
    ([name, { path, code, message }]) => `${name}, because ${path} would then get ${code}: ${message}`,
  )
  return { ...fixed, refusals: [...fixed.refusals, ...refusals] }
}
