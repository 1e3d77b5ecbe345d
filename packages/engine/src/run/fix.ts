// `--fix`: the fixes that settle, less any that would add an ERROR.
import type { Repository } from '../model/repository.ts'
import { groupBy } from '../util/collections.ts'
import { culpritsAmong, nameOf, type Trial } from './culprits.ts'
import type { Finding } from './finding.ts'
import { fixUntilStable, type AppliedFix, type Fixed } from './fix-until-stable.ts'
import { lint, type LintOptions, type LintResult } from './lint.ts'

export type { AppliedFix, Fixed }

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
  const harmsOf = (fixed: Fixed): Finding[] =>
    [...errorsOf(fixed)].flatMap(([key, errors]) =>
      errors.length > (old.get(key)?.length ?? 0) ? errors.slice(-1) : [],
    )

  const refused = new Map<string, Finding>()
  const trial: Trial = (left) => harmsOf(without([...refused.keys(), ...left]))
  let fixed = all
  for (let harms = harmsOf(fixed), round = 0; harms.length > 0; harms = harmsOf(fixed), round++) {
    for (const [name, harm] of culpritsAmong(fixed.applied, harms, trial, round)) refused.set(name, harm)
    fixed = without([...refused.keys()])
  }
  const refusals = [...refused].map(
    ([name, { path, code, message }]) => `${name}, because ${path} would then get ${code}: ${message}`,
  )
  return { ...fixed, refusals: [...fixed.refusals, ...refusals] }
}
