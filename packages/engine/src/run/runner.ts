import type { Check, Context } from '../checks/check.ts'
import { isOn, type ConfiguredCheck } from '../config/rules.ts'
import type { Repository } from '../model/repository.ts'
import { FACT, noteRead } from '../util/reads.ts'
import type { Finding } from './finding.ts'
import { Job, type CheckRun } from './job.ts'
import type { Judgements } from './judgements.ts'

/** What a run yields before it judges a file. */
export interface Step {
  checks: () => Check[]
  /** How many of the files that are due have been judged. */
  done: number
  total: number
}

/** Work that its caller can follow, and pause. */
export type Steps<Result> = Generator<Step, Result, undefined>

export function inOneGo<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const next = steps.next()
    if (next.done) return next.value
  }
}

/** Runs checks on one repository. */
export class Runner {
  readonly #repo: Repository
  readonly #judgements: Judgements | undefined
  /** `undefined` while the check lists its subjects. */
  readonly #jobs = new Map<ConfiguredCheck, Job | undefined>()
  readonly #runs = new Map<Job, CheckRun>()

  /** What `judgements` has is not judged again, and it gets the rest. */
  constructor(repo: Repository, judgements?: Judgements) {
    this.#repo = repo
    this.#judgements = judgements
  }

  /** File by file, and not check by check, so that one parse serves all checks and no tree has to be kept. */
  *runAll(rules: readonly ConfiguredCheck[]): Steps<CheckRun[]> {
    const jobs = rules.flatMap((rule) => this.#jobOf(rule) ?? [])
    const due = new Map<string, { job: Job; index: number }[]>()
    for (const job of jobs) {
      job.paths.forEach((path, index) => {
        if (!job.isDue(index)) return
        const subjects = due.get(path)
        if (subjects) subjects.push({ job, index })
        else due.set(path, [{ job, index }])
      })
    }

    let done = 0
    for (const subjects of due.values()) {
      yield { checks: () => subjects.map(({ job }) => job.rule.check), done: done++, total: due.size }
      subjects.forEach(({ job, index }) => job.judge(index))
    }
    return rules.map((rule) => this.#run(rule))
  }

  /** Gives the findings of only the subjects whose path is wanted. */
  runOn(rule: ConfiguredCheck, isWanted: (path: string) => boolean): Finding[] {
    // The reads of one check are not passed on to another that asked for it.
    noteRead(FACT.untracked)
    return this.#newJob(rule).finish(isWanted).findings
  }

  #run(rule: ConfiguredCheck): CheckRun {
    const job = this.#jobOf(rule)
    // A check that asks for all findings must not start itself again.
    if (!job || job.isJudging) return { findings: [], paths: [] }
    const run = this.#runs.get(job) ?? job.finish()
    this.#runs.set(job, run)
    return run
  }

  #jobOf(rule: ConfiguredCheck): Job | undefined {
    if (!this.#jobs.has(rule)) this.#jobs.set(rule, undefined).set(rule, this.#newJob(rule))
    return this.#jobs.get(rule)
  }

  #newJob(rule: ConfiguredCheck): Job {
    const { check, options } = rule
    const findingsOf: Context['findingsOf'] = (wanted) => {
      noteRead(FACT.untracked)
      const rules = this.#repo.policy.rules.filter((other) => isOn(other) && wanted(other.check))
      return rules.flatMap((other): Finding[] => this.#run(other).findings)
    }
    return new Job(rule, { repo: this.#repo, options, check, findingsOf }, this.#judgements)
  }
}
