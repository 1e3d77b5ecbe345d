import type { Check, Problem } from '../checks/check.ts'
import type { Repository } from '../model/repository.ts'
import { isWithin } from '../util/paths.ts'
import { plannedRepairs } from './bypass.ts'
import { compareFindings, levelOf, tierOf, toFinding, type Finding, type Level } from './finding.ts'
import { oldAmong } from './novelty.ts'
import { admit, type Progress } from './runner.ts'
import { verdictsOn, type Verdict } from './verdicts.ts'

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
  /** How many documents were not, since their content is not at hand. */
  unavailable: number
  waived: number
  /** Left out by `onlyNew`. */
  old: number
}

export function lint(repo: Repository, options: LintOptions = {}): LintResult {
  const { paths, onlyNew = false, maintenanceBypass } = options
  const { verdicts, files, unavailable } = verdictsOn(repo, options.only, options.progress)
  const wanted = verdicts.filter((verdict) => paths?.some((path) => isWithin(verdict.path, path)) ?? true)
  const standing = wanted.filter(({ isWaived }) => !isWaived)
  const compared = standing.filter(({ tier }) => onlyNew || tier === 'ratchet')
  // Where the base's version of a file cannot be had, nothing in it is known to be new.
  const unknown = compared.filter(({ path }) => repo.parents.some((parent) => parent.isUnavailable(path)))
  const old = new Set([...oldAmong(compared, repo), ...unknown])
  const shown = onlyNew ? standing.filter((verdict) => !old.has(verdict)) : standing

  const levelFor = (verdict: Verdict): Level => levelOf(verdict.tier, old.has(verdict))
  const plans = plannedRepairs(
    maintenanceBypass ? shown.filter((verdict) => levelFor(verdict) === 'ERROR') : [],
    repo,
  )
  const findings = shown.map((verdict): Finding => {
    const { path, at, code, name, message, fixes, concealed } = verdict
    const finding = { path, at, level: levelFor(verdict), code, name, message, fixes, concealed }
    const plan = plans.get(verdict)
    return plan
      ? { ...finding, level: 'WARN', message: `${message} (its repair is planned in ${plan})` }
      : finding
  })
  return {
    findings: findings.sort(compareFindings),
    files,
    unavailable: unavailable + new Set(unknown.map(({ path }) => path)).size,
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
    .map((reported) => ({ ...toFinding(reported, repo), level: levelOf(tierOf(reported, rule), false) }))
}
