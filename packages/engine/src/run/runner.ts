import type { Check, Context } from '../checks/check.ts'
import { isOn, type ConfiguredCheck } from '../config/rules.ts'
import { messageOf, UserError } from '../errors.ts'
import type { Repository } from '../model/repository.ts'
import { memoize, once } from '../util/memo.ts'
import { ASPECT_BITS, FACT, noteRead, Reads, recordedBy, type Recorder } from '../util/reads.ts'
import { toFinding, type Finding } from './finding.ts'
import { UNJUDGED, type Judgements } from './judgements.ts'

export interface CheckRun {
  findings: Finding[]
  /** The path of each subject. */
  paths: readonly string[]
}

/** Called as a run goes on, often. */
export type Progress = (check: Check, judged: number) => void

type Subject = { path: string }

/** Many checks judge the very same list. */
const pathsOf = memoize((subjects: readonly Subject[]) => subjects.map(({ path }) => path))

/** Runs checks on one repository, each at most once, in whatever order they are asked for. */
export class Runner {
  readonly #repo: Repository
  readonly #judgements: Judgements | undefined
  readonly #progress: Progress | undefined
  readonly #runs = new Map<ConfiguredCheck, CheckRun>()

  /** What `judgements` has is not judged again, and it gets the rest. */
  constructor(repo: Repository, judgements?: Judgements, progress?: Progress) {
    this.#repo = repo
    this.#judgements = judgements
    this.#progress = progress
  }

  run(rule: ConfiguredCheck): CheckRun {
    const known = this.#runs.get(rule)
    if (known) return known
    // A check that asks for all findings must not start itself again.
    this.#runs.set(rule, { findings: [], paths: [] })
    const run = this.runOn(rule)
    this.#runs.set(rule, run)
    return run
  }

  /** Gives the findings of only the subjects whose path is wanted. */
  runOn(rule: ConfiguredCheck, isWanted?: (path: string) => boolean): CheckRun {
    // The reads of one check are not passed on to another that asked for it.
    noteRead(FACT.untracked)
    const { check, options } = rule
    const repo = this.#repo
    const context: Context = { repo, options, check, findingsOf: (wanted) => this.#findingsOf(wanted) }
    const listing = new Reads()
    const subjects = once(() =>
      naming(check, undefined, () => recordedBy(listing, () => toArray(check.each(context)))),
    )
    const judge = (subject: Subject | undefined): Finding[] =>
      naming(check, subject?.path, () => {
        const findings: Finding[] = []
        for (const problem of subject ? check.judge(subject, context) : [])
          findings.push(...toFinding(problem, rule, subject?.path ?? '', repo))
        return findings
      })

    const earlier = this.#judgements?.get(check.name)
    const paths = earlier?.paths ?? pathsOf(subjects())
    const recorder = new SubjectRecorder()
    const reads = earlier ? [...earlier.reads] : paths.map(() => UNJUDGED)
    const stored: Record<number, readonly Finding[]> = {}
    const found: Finding[][] = []
    paths.forEach((path, index) => {
      const isAsked = isWanted?.(path) ?? true
      const recalled = earlier?.findings[index]
      if (reads[index] !== UNJUDGED) {
        if (recalled) stored[index] = recalled
        if (recalled && isAsked) found.push(withFixes(recalled, () => judge(subjects()[index])))
      } else if (isAsked) {
        this.#progress?.(check, index + 1)
        const subject = subjects()[index]
        const fresh = recorder.record(path, () => judge(subject))
        reads[index] = recorder.reads
        if (fresh.length === 0) return
        stored[index] = withFixes(fresh, () => [])
        found.push(fresh)
      }
    })
    this.#judgements?.set(check.name, { paths, reads, findings: stored }, listing, recorder.shared)
    return { findings: found.flat(), paths }
  }

  #findingsOf(wanted: (check: Check) => boolean): Finding[] {
    noteRead(FACT.untracked)
    const rules = this.#repo.policy.rules.filter((rule) => isOn(rule) && wanted(rule.check))
    return rules.flatMap((rule) => this.run(rule).findings)
  }
}

/** Work that read more files than this is searched for the first subject's own file, and is shared from the second on. */
const FEW_FILES = 16

/** Tells a subject's reads of its own file from all others. */
class SubjectRecorder implements Recorder {
  readonly shared = new Reads()
  /** Of the last subject, in the form of `Judgement.reads`. */
  reads = 0
  #path = ''
  #subject = 0
  /** By work that read many files, the first subject to use it. */
  readonly #firstUsers = new Map<Reads, number>()

  record<Result>(path: string, judge: () => Result): Result {
    this.#path = path
    this.#subject++
    this.reads = 0
    return recordedBy(this, judge)
  }

  add(inputs: number, path?: string): void {
    const isOwn = path === this.#path
    this.reads |= isOwn ? inputs : inputs << ASPECT_BITS
    if (!isOwn) this.shared.add(inputs, path)
  }

  include(reads: Reads): void {
    if (reads.ofAny !== 0) this.add(reads.ofAny)
    const first = reads.ofFile.size > FEW_FILES ? this.#firstUsers.get(reads) : undefined
    if (first === undefined) {
      if (reads.ofFile.size > FEW_FILES) this.#firstUsers.set(reads, this.#subject)
      reads.ofFile.forEach((aspects, path) => this.add(aspects, path))
    } else if (first !== this.#subject) {
      this.reads |= reads.ofSome << ASPECT_BITS
      this.shared.include(reads)
    }
  }
}

const toArray = <Item>(items: Iterable<Item>): Item[] =>
  Array.isArray(items) ? (items as Item[]) : [...items]

function naming<Result>(check: Check, path: string | undefined, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    if (error instanceof UserError) throw error
    throw new UserError(`the check ${check.name} failed${path ? ` on ${path}` : ''}: ${messageOf(error)}`)
  }
}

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
