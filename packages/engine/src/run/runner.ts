import type { Check, Context } from '../checks/check.ts'
import { isOn, type ConfiguredCheck } from '../config/rules.ts'
import { messageOf, UserError } from '../errors.ts'
import type { Repository } from '../model/repository.ts'
import { toFinding, type Finding } from './finding.ts'

export interface CheckRun {
  findings: Finding[]
  /** The subjects. */
  judged: readonly { path: string }[]
}

/** Called as a run goes on, often. */
export type Progress = (check: Check, judged: number) => void

/** Runs checks on one repository, each at most once, in whatever order they are asked for. */
export class Runner {
  readonly #repo: Repository
  readonly #progress: Progress | undefined
  readonly #runs = new Map<ConfiguredCheck, CheckRun>()

  constructor(repo: Repository, progress?: Progress) {
    this.#repo = repo
    this.#progress = progress
  }

  run(rule: ConfiguredCheck): CheckRun {
    const known = this.#runs.get(rule)
    if (known) return known
    // A check that asks for all findings must not start itself again.
    this.#runs.set(rule, { findings: [], judged: [] })
    const run = this.runOn(rule)
    this.#runs.set(rule, run)
    return run
  }

  /** Judges only the subjects whose path is wanted. */
  runOn(rule: ConfiguredCheck, isWanted?: (path: string) => boolean): CheckRun {
    const { check, options } = rule
    const repo = this.#repo
    const context: Context = { repo, options, check, findingsOf: (wanted) => this.#findingsOf(wanted) }
    let path: string | undefined
    try {
      const each = check.each(context)
      const subjects: CheckRun['judged'] = Array.isArray(each) ? each : [...each]
      const judged = isWanted ? subjects.filter((subject) => isWanted(subject.path)) : subjects
      const findings: Finding[] = []
      judged.forEach((subject, index) => {
        path = subject.path
        this.#progress?.(check, index + 1)
        for (const problem of check.judge(subject, context))
          findings.push(...toFinding(problem, rule, path, repo))
      })
      return { findings, judged }
    } catch (error) {
      if (error instanceof UserError) throw error
      throw new UserError(`the check ${check.name} failed${path ? ` on ${path}` : ''}: ${messageOf(error)}`)
    }
  }

  #findingsOf(wanted: (check: Check) => boolean): Finding[] {
    const rules = this.#repo.policy.rules.filter((rule) => isOn(rule) && wanted(rule.check))
    return rules.flatMap((rule) => this.run(rule).findings)
  }
}
