import type { Check, Context } from '../checks/check.ts'
import type { ConfiguredCheck } from '../config/rules.ts'
import { messageOf, UserError } from '../errors.ts'
import { memoize, once } from '../util/memo.ts'
import { Reads, recordedBy } from '../util/reads.ts'
import { toFinding, type Finding } from './finding.ts'
import type { Judgements } from './judgements.ts'
import { SubjectRecorder, UNJUDGED } from './subject-reads.ts'

export interface CheckRun {
  findings: Finding[]
  /** The path of each subject. */
  paths: readonly string[]
}

type Subject = { path: string }

/** Many checks judge the very same list. */
const pathsOf = memoize((subjects: readonly Subject[]) => subjects.map(({ path }) => path))

/** One check on its way through its subjects, which it can take in any order. */
export class Job {
  readonly rule: ConfiguredCheck
  readonly paths: readonly string[]
  readonly #context: Context
  readonly #judgements: Judgements | undefined
  readonly #listing = new Reads()
  readonly #recorder = new SubjectRecorder()
  /** By the index of the subject, as are the two below. */
  readonly #reads: number[]
  readonly #recalled: Readonly<Record<number, readonly Finding[]>>
  readonly #found: Record<number, Finding[]> = {}
  #subjects: readonly Subject[] | undefined
  #isJudging = false

  /** What `judgements` has is not judged again, and it gets the rest. */
  constructor(rule: ConfiguredCheck, context: Context, judgements?: Judgements) {
    this.rule = rule
    this.#context = context
    this.#judgements = judgements
    const earlier = judgements?.get(rule.check.name)
    this.paths = earlier?.paths ?? pathsOf(this.#list())
    this.#reads = earlier ? [...earlier.reads] : this.paths.map(() => UNJUDGED)
    this.#recalled = earlier?.findings ?? {}
  }

  /** Whether it is in the middle of a subject, and so must not be asked for its findings. */
  get isJudging(): boolean {
    return this.#isJudging
  }

  isDue(index: number): boolean {
    return this.#reads[index] === UNJUDGED
  }

  judge(index: number): void {
    if (!this.isDue(index)) return
    const subject = this.#list()[index]
    this.#isJudging = true
    const findings = this.#recorder.record(this.paths[index] ?? '', () => this.#findingsOn(subject))
    this.#isJudging = false
    this.#reads[index] = this.#recorder.reads
    if (findings.length > 0 || index in this.#recalled) this.#found[index] = findings
  }

  /** Judges what is left of the subjects whose path is wanted, and gives the findings of those. */
  finish(isWanted: (path: string) => boolean = () => true): CheckRun {
    const { paths } = this
    paths.forEach((path, index) => this.isDue(index) && isWanted(path) && this.judge(index))

    const stored: Record<number, readonly Finding[]> = {}
    const findings: Finding[] = []
    for (const [key, own] of Object.entries({ ...this.#recalled, ...this.#found })) {
      const index = Number(key)
      if (own.length === 0 || this.isDue(index)) continue
      stored[index] = withFixes(own, () => [])
      if (!isWanted(paths[index] ?? '')) continue
      const usable = this.#found[index] ?? withFixes(own, () => this.#findingsOn(this.#list()[index]))
      for (const finding of usable) findings.push(finding)
    }
    const judgement = { paths, reads: this.#reads, findings: stored }
    this.#judgements?.set(this.rule.check.name, judgement, this.#listing, this.#recorder.shared)
    return { findings, paths }
  }

  #list(): readonly Subject[] {
    if (this.#subjects) return this.#subjects
    const { check } = this.rule
    try {
      return (this.#subjects = recordedBy(this.#listing, () => toArray(check.each(this.#context))))
    } catch (error) {
      throw failureOf(check, undefined, error)
    }
  }

  #findingsOn(subject: Subject | undefined): Finding[] {
    const findings: Finding[] = []
    try {
      for (const problem of subject ? this.rule.check.judge(subject, this.#context) : [])
        findings.push(...toFinding(problem, this.rule, subject?.path ?? '', this.#context.repo))
    } catch (error) {
      throw failureOf(this.rule.check, subject?.path, error)
    }
    return findings
  }
}

const toArray = <Item>(items: Iterable<Item>): Item[] =>
  Array.isArray(items) ? (items as Item[]) : [...items]

const failureOf = (check: Check, path: string | undefined, error: unknown): UserError =>
  error instanceof UserError
    ? error
    : new UserError(`the check ${check.name} failed${path ? ` on ${path}` : ''}: ${messageOf(error)}`)

/** A stored fix has lost its code, so whoever wants its splices has the subject judged after all. */
function withFixes(findings: readonly Finding[], judge: () => Finding[]): Finding[] {
  const fresh = once(judge)
  return findings.map((finding, index) =>
    finding.fixes.length === 0
      ? finding
      : {
          ...finding,
          fixes: finding.fixes.map((fix, which) => ({
            ...fix,
            splices: () => fresh()[index]?.fixes[which]?.splices() ?? [],
          })),
        },
  )
}
