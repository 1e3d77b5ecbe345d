import type { Check, Problem } from '../checks/check.ts'
import type { Repository } from '../model/repository.ts'
import { isWithin } from '../util/paths.ts'
import { deferPlanned } from './defer.ts'
import { isExcused } from './excuse.ts'
import { compareFindings, toFinding, type Finding } from './finding.ts'
import { Judgements, NOW } from './judgements.ts'
import { oldAmong } from './novelty.ts'
import { runChecks, type Run, type RunOptions } from './run-checks.ts'
import { inOneGo, type Steps } from './runner.ts'

export interface LintOptions extends RunOptions {
  /** Reports only on these files and folders. The whole graph is read all the same. */
  paths?: readonly string[]
  /** Lets old errors pass as warnings, if a preset knows of a plan to repair each. */
  defer?: boolean
}

export interface LintResult extends Omit<Run, 'excused'> {
  waived: number
  /** Left out by `onlyNew`. */
  old: number
}

export const lint = (repo: Repository, options?: LintOptions): LintResult =>
  inOneGo(lintInSteps(repo, options))

export function* lintInSteps(
  repo: Repository,
  { only, paths, onlyNew = false, defer }: LintOptions = {},
): Steps<LintResult> {
  // Run, and excuse.
  const judgements = Judgements.of(repo, NOW)
  const run = yield* runChecks(repo, { only, onlyNew }, judgements)
  const isWanted = (path: string): boolean => paths?.some((wanted) => isWithin(path, wanted)) ?? true
  const standing = run.findings.filter(({ path }) => isWanted(path))

  // Compare with the base. Where its version of a file cannot be had, nothing in that is known to be new.
  const compared = standing.filter(({ tier }) => onlyNew || tier === 'ratchet')
  const unknown = compared.filter(({ path }) => repo.parents.some((parent) => parent.isUnavailable(path)))
  const old = new Set([...oldAmong(compared, repo), ...unknown])
  const shown = onlyNew ? standing.filter((finding) => !old.has(finding)) : standing
  // Not sooner, since the last run's judgements may be those of the base.
  judgements?.save()

  // Level, and sort.
  const levelled = shown.map((finding): Finding =>
    old.has(finding) ? { ...finding, level: 'WARN' } : finding,
  )
  return {
    findings: (defer ? deferPlanned(levelled, repo) : levelled).sort(compareFindings),
    files: run.files,
    subjects: run.subjects,
    notes: run.notes,
    unavailable: run.unavailable + new Set(unknown.map(({ path }) => path)).size,
    waived: run.excused.filter(isWanted).length,
    old: standing.length - shown.length,
  }
}

/** Gives a check's tier and excuses to problems that a command found outside a lint run, such as in a commit message. */
export function findingsFor(
  repo: Repository,
  check: Check,
  path: string,
  problems: Iterable<Problem>,
): Finding[] {
  const rule = repo.policy.rules.find((candidate) => candidate.check === check)
  if (!rule) return []
  return [...problems]
    .flatMap((problem) => toFinding(problem, rule, path, repo))
    .filter((finding) => !isExcused(finding, repo))
}
