import type { Check, Problem, Reported } from '../checks/check.ts'
import type { Repository } from '../model/repository.ts'
import { once } from '../util/memo.ts'
import { isWithin } from '../util/paths.ts'
import { plannedRepairs } from './bypass.ts'
import { compareFindings, levelOf, tierOf, toFinding, type Finding } from './finding.ts'
import { oldAmong } from './novelty.ts'
import { recall } from './recall.ts'
import { admit, Runner, type Outcome, type Progress } from './runner.ts'

export interface LintOptions {
  /** Runs only these checks. */
  only?: (check: Check) => boolean
  /** Reports only on these files and folders. The whole graph is read all the same. */
  paths?: readonly string[]
  /** Reports only what the base revision does not have. */
  onlyNew?: boolean
  maintenanceBypass?: boolean
  progress?: Progress
}

export interface LintResult {
  findings: Finding[]
  /** How many files were judged. */
  files: number
  waived: number
  /** Left out by `onlyNew`. */
  old: number
}

export function lint(repo: Repository, options: LintOptions = {}): LintResult {
  const judged = once(() => judge(repo, options))
  if (options.only) return judged()
  const { paths, onlyNew = false, maintenanceBypass } = options
  const question = {
    name: onlyNew ? 'new' : 'all',
    revisions: [repo, ...repo.parents],
    given: [paths, maintenanceBypass],
  }
  const result = recall(repo, question, judged)
  // A stored fix has lost its code, so whoever wants its splices has the run made after all.
  const findings = result.findings.map((finding, index) => ({
    ...finding,
    fixes: finding.fixes.map((fix, which) => ({
      ...fix,
      splices: () => judged().findings[index]?.fixes[which]?.splices() ?? [],
    })),
  }))
  return { ...result, findings }
}

/** How many files and folders each check in force judges. */
export function subjectCounts(repo: Repository): Map<Check, number> {
  const runner = new Runner(repo)
  const rules = repo.policy.rules.filter(({ tier }) => tier !== 'off')
  return new Map(rules.map((rule) => [rule.check, pathsOf([runner.run(rule)]).size]))
}

function pathsOf(outcomes: readonly Outcome[]): Set<string> {
  const paths = new Set<string>()
  for (const { judged } of outcomes) for (const { path } of judged) paths.add(path)
  return paths
}

function judge(repo: Repository, options: LintOptions): LintResult {
  const { only = () => true, paths, onlyNew, maintenanceBypass } = options
  const runner = new Runner(repo, options.progress)
  const rules = repo.policy.rules.filter(({ check, tier }) => tier !== 'off' && only(check))
  const all = rules.flatMap((rule) =>
    runner.run(rule).reported.map((reported) => ({ reported, tier: tierOf(reported, rule) })),
  )

  const wanted = all.filter(({ reported }) => paths?.some((path) => isWithin(reported.path, path)) ?? true)
  const standing = wanted.filter(({ reported }) => reported.waivedBy.length === 0)
  const old = oldAmong(
    standing.filter(({ tier }) => onlyNew === true || tier === 'ratchet').map(({ reported }) => reported),
    repo,
  )
  const shown = standing
    .filter(({ reported }) => !(onlyNew && old.has(reported)))
    .map(({ reported, tier }) => ({ reported, level: levelOf(tier, old.has(reported)) }))

  const errors = shown.filter(({ level }) => level === 'ERROR').map(({ reported }) => reported)
  const plans = maintenanceBypass ? plannedRepairs(errors, repo) : new Map<Reported, string>()
  const findings = shown.map(({ reported, level }) => {
    const plan = plans.get(reported)
    if (plan === undefined) return toFinding(reported, level, repo)
    return toFinding(
      { ...reported, message: `${reported.message} (its repair is planned in ${plan})` },
      'WARN',
      repo,
    )
  })

  return {
    findings: findings.sort(compareFindings),
    files: [...pathsOf(rules.map((rule) => runner.run(rule)))].filter((path) => repo.hasFile(path)).length,
    waived: wanted.length - standing.length,
    old: standing.length - shown.length,
  }
}

/** Gives a check's tier and waivers to problems that a command found outside a lint run, such as in a commit message. */
export function findingsFor(
  repo: Repository,
  check: Check,
  path: string,
  problems: Iterable<Problem>,
): Finding[] {
  const rule = repo.policy.rules.find((candidate) => candidate.check === check)
  if (!rule || rule.tier === 'off') return []
  return [...problems]
    .flatMap((problem) => admit(repo, check, problem, path))
    .filter(({ waivedBy }) => waivedBy.length === 0)
    .map((reported) => toFinding(reported, levelOf(tierOf(reported, rule), false), repo))
}
