import type { Check, Context, Problem, Reported } from '../checks/check.ts'
import type { Rule } from '../config/rules.ts'
import { messageOf, UserError } from '../errors.ts'
import type { Repository } from '../model/repository.ts'
import { waives } from '../model/waivers.ts'

export interface Outcome {
  reported: Reported[]
  /** The subjects. */
  judged: readonly { path: string }[]
}

/** Called as a run goes on, often. */
export type Progress = (check: Check, judged: number) => void

/** Runs checks on one repository, each at most once, in whatever order they are asked for. */
export class Runner {
  readonly #repo: Repository
  readonly #progress: Progress | undefined
  readonly #outcomes = new Map<Rule, Outcome>()

  constructor(repo: Repository, progress?: Progress) {
    this.#repo = repo
    this.#progress = progress
  }

  run(rule: Rule): Outcome {
    const known = this.#outcomes.get(rule)
    if (known) return known
    // A check that asks for all findings must not start itself again.
    this.#outcomes.set(rule, { reported: [], judged: [] })
    const outcome = this.runOn(rule)
    this.#outcomes.set(rule, outcome)
    return outcome
  }

  /** Judges only the subjects whose path is wanted. */
  runOn(rule: Rule, isWanted?: (path: string) => boolean): Outcome {
    const { check, options } = rule
    const repo = this.#repo
    const context: Context = { repo, options, check, findingsOf: (wanted) => this.#findingsOf(wanted) }
    let path: string | undefined
    try {
      const each = check.each(context)
      const subjects: Outcome['judged'] = Array.isArray(each) ? each : [...each]
      const judged = isWanted ? subjects.filter((subject) => isWanted(subject.path)) : subjects
      const reported: Reported[] = []
      judged.forEach((subject, index) => {
        path = subject.path
        this.#progress?.(check, index + 1)
        for (const problem of check.judge(subject, context))
          reported.push(...admit(repo, check, problem, path))
      })
      return { reported, judged }
    } catch (error) {
      if (error instanceof UserError) throw error
      throw new UserError(`the check ${check.name} failed${path ? ` on ${path}` : ''}: ${messageOf(error)}`)
    }
  }

  #findingsOf(wanted: (check: Check) => boolean): Reported[] {
    const rules = this.#repo.policy.rules.filter(({ check, tier }) => tier !== 'off' && wanted(check))
    return rules.flatMap((rule) => this.run(rule).reported)
  }
}

/** Fills in a problem's defaults, unless its file is ignored or is unreadable and reported as that. */
export function admit(repo: Repository, check: Check, problem: Problem, subjectPath: string): Reported[] {
  const { path = subjectPath, code = check.code } = problem
  const isSkipped = problem.despiteUnreadable ? repo.isUnavailable(path) : repo.isUnreadable(path)
  if (isSkipped || repo.policy.ignores(path)) return []
  const waivedBy = check.unwaivable
    ? []
    : repo.waivers.filter((waiver) => waives(waiver, { path, code }, repo.today))
  return [{ ...problem, check, path, subjectPath, code, waivedBy }]
}
