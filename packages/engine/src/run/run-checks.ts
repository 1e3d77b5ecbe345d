// All that the checks have to say of a repository, before flags decide what of it is shown.
import type { Check } from '../checks/check.ts'
import { isOn, tierAt, type ConfiguredCheck } from '../config/rules.ts'
import type { Repository } from '../model/repository.ts'
import { once } from '../util/memo.ts'
import { cachedRun } from './cached-run.ts'
import { isExcused } from './excuse.ts'
import type { Finding } from './finding.ts'
import { Runner, type CheckRun, type Progress } from './runner.ts'

export interface RunOptions {
  /** Runs only these checks. */
  only?: (check: Check) => boolean
  /** Reports only what the base revision does not have. */
  onlyNew?: boolean
  progress?: Progress
}

export interface Run {
  /** Those that nothing excuses. */
  findings: Finding[]
  /** The path of each of the others. */
  excused: string[]
  /** How many files were judged. */
  files: number
  /** How many documents were not, since their content is not at hand. */
  unavailable: number
  /** What checks have to say in the summary. */
  notes?: readonly string[]
  /** How many subjects each check judged, by its name. */
  subjects?: Readonly<Record<string, number>>
}

/** A lint that follows another on the same files, as a hook's follows an agent's, takes that one's findings. */
export function runChecks(repo: Repository, { only, onlyNew, progress }: RunOptions): Run {
  const spared = onlyNew && repo.base ? unaffectedChecks(repo) : []
  const isWanted = (check: Check): boolean => !spared.includes(check.name) && (only?.(check) ?? true)
  const fresh = once(() => runAfresh(repo, isWanted, progress))
  if (only) return fresh()
  const run = cachedRun(repo, { name: 'findings', revisions: [repo, ...repo.parents], given: spared }, fresh)
  // A stored fix has lost its code, so whoever wants its splices has the run made after all.
  const withFixes = (finding: Finding, index: number): Finding => ({
    ...finding,
    fixes: finding.fixes.map((fix, which) => ({
      ...fix,
      splices: () => fresh().findings[index]?.fixes[which]?.splices() ?? [],
    })),
  })
  return {
    ...run,
    findings: run.findings.map((finding, index) =>
      finding.fixes.length > 0 ? withFixes(finding, index) : finding,
    ),
  }
}

const unaffectedChecks = (repo: Repository): string[] =>
  repo.policy.rules.flatMap(({ check }) => (check.isAffected?.(repo) === false ? check.name : []))

function runAfresh(repo: Repository, only: (check: Check) => boolean, progress?: Progress): Run {
  const runner = new Runner(repo, progress)
  const rules = repo.policy.rules.filter((rule) => isOn(rule) && only(rule.check))
  const runs = rules.map((rule) => runner.run(rule))
  const subjects = Object.fromEntries(rules.map((rule) => [rule.check.name, runner.run(rule).judged.length]))
  const paths = pathsOf(runs)
  const files = [...paths].filter((path) => repo.hasFile(path)).length
  const unavailable = [...repo.inputs].filter(
    ({ path }) => paths.has(path) && repo.isUnavailable(path),
  ).length
  const found = runs.flatMap(({ findings }) => findings)
  // Excused here, so that a cached run has no comment to look for.
  const excused = new Set(found.filter((finding) => isExcused(finding, repo)))
  return {
    findings: found.filter((finding) => !excused.has(finding)),
    excused: [...excused].map(({ path }) => path),
    files: files - unavailable,
    unavailable,
    subjects,
    notes: rules.flatMap(({ check }) => [...(check.notes?.({ repo }) ?? [])]),
  }
}

/** How many files and folders each check in force judges. */
export function subjectCounts(repo: Repository): Map<Check, number> {
  const runner = new Runner(repo)
  const countOf = (rule: ConfiguredCheck): number =>
    [...pathsOf([runner.run(rule)])].filter((path) => tierAt(rule, path).tier !== 'off').length
  return new Map(repo.policy.rules.filter(isOn).map((rule) => [rule.check, countOf(rule)]))
}

function pathsOf(runs: readonly CheckRun[]): Set<string> {
  const paths = new Set<string>()
  // Many checks judge the very same list.
  for (const subjects of new Set(runs.map(({ judged }) => judged)))
    for (const { path } of subjects) paths.add(path)
  return paths
}
