// All that the checks have to say of a repository, before flags decide what of it is shown.
import type { Check } from '../checks/check.ts'
import { isOn, tierAt } from '../config/rules.ts'
import type { Repository } from '../model/repository.ts'
import { unique } from '../util/collections.ts'
import { isExcused } from './excuse.ts'
import type { Finding } from './finding.ts'
import type { CheckRun } from './job.ts'
import type { Judgements } from './judgements.ts'
import { inOneGo, Runner, type Steps } from './runner.ts'

export interface RunOptions {
  /** Runs only these checks. */
  only?: (check: Check) => boolean
  /** Reports only what the base revision does not have. */
  onlyNew?: boolean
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

export function* runChecks(
  repo: Repository,
  { only, onlyNew }: RunOptions,
  judgements?: Judgements,
): Steps<Run> {
  const isSpared = (check: Check): boolean =>
    onlyNew === true && repo.base !== undefined && check.isAffected?.(repo) === false
  const rules = repo.policy.rules.filter(
    (rule) => isOn(rule) && (only?.(rule.check) ?? true) && !isSpared(rule.check),
  )
  const runs = yield* new Runner(repo, judgements).runAll(rules)
  const notes = rules.flatMap(({ check }) => {
    const compute = (): string[] => [...(check.notes?.({ repo }) ?? [])]
    return check.notes && judgements ? judgements.notesOf(check.name, compute) : compute()
  })

  const paths = pathsOf(runs)
  const files = [...paths].filter((path) => repo.hasFile(path)).length
  const unavailable = [...repo.reader.doubtful].filter(
    (path) => paths.has(path) && isInput(repo, path) && repo.isUnavailable(path),
  ).length
  const found = runs.flatMap(({ findings }) => findings)
  const excused = new Set(found.filter((finding) => isExcused(finding, repo)))
  return {
    findings: found.filter((finding) => !excused.has(finding)),
    excused: [...excused].map(({ path }) => path),
    files: files - unavailable,
    unavailable,
    subjects: Object.fromEntries(
      rules.map(({ check }, index) => [check.name, runs[index]?.paths.length ?? 0]),
    ),
    notes,
  }
}

function isInput(repo: Repository, path: string): boolean {
  const document = repo.document(path)
  return document !== undefined && repo.inputs.has(document)
}

/** How many files and folders each check in force judges. */
export function subjectCounts(repo: Repository): Map<Check, number> {
  const rules = repo.policy.rules.filter(isOn)
  const runs = inOneGo(new Runner(repo).runAll(rules))
  return new Map(
    rules.map((rule, index) => [
      rule.check,
      unique(runs[index]?.paths ?? []).filter((path) => tierAt(rule, path).tier !== 'off').length,
    ]),
  )
}

function pathsOf(runs: readonly CheckRun[]): Set<string> {
  const all = new Set<string>()
  for (const paths of new Set(runs.map((run) => run.paths))) for (const path of paths) all.add(path)
  return all
}
