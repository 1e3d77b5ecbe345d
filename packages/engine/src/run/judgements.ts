// What each check found and what it read to find that, kept between runs. Only what a change touches is judged again.
import type { Repository } from '../model/repository.ts'
import { fingerprintOf } from '../schema/schema.ts'
import { digest } from '../util/digest.ts'
import { memoize, once, remember } from '../util/memo.ts'
import { FACT, Reads, recordedBy } from '../util/reads.ts'
import {
  Differences,
  FACTS_OF_GIT,
  fromStoredPath,
  inputsOf,
  narrowed,
  toStoredPath,
  toStoredReads,
  type Inputs,
  type StoredPath,
  type StoredReads,
} from './differences.ts'
import type { Finding } from './finding.ts'
import { asReadOfOthers, isTracked, readOfOthers, UNJUDGED } from './subject-reads.ts'

/** One check on one revision. */
export interface Judgement {
  /** The path of each subject. */
  paths: readonly string[]
  /** What each subject read, or `UNJUDGED`. */
  reads: readonly number[]
  /** By the index of the subject. Their fixes have no `splices`. */
  findings: Readonly<Record<number, readonly Finding[]>>
}

interface StoredJudgement extends Omit<Judgement, 'paths'> {
  /** Its subjects, as an index in `lists`. */
  list: number
  /** What was read to list them. */
  listing: StoredReads
  /** What was read to judge them, other than each one's own file. */
  shared: StoredReads
}

interface Stored {
  /** A digest of all that is not tracked piece by piece: the policy, and the layout. */
  key: string
  inputs: Inputs
  /** Many checks have the same subjects. */
  lists: StoredPath[][]
  judgements: Record<string, StoredJudgement>
  notes: Record<string, { reads: StoredReads; lines: string[] }>
}

/** Up to this many changed files, and subjects in other files, judging those again is quicker than storing all anew. */
const LITTLE = { files: 8, subjects: 10 }

type Current = Omit<StoredJudgement, 'list'> & { list: StoredPath[] }

/** The name of the run on the files themselves, as opposed to those on their parents. */
export const NOW = 'now'

export class Judgements {
  readonly #repo: Repository
  readonly #name: string
  readonly #key: string
  readonly #earlier: Stored | undefined
  readonly #current = new Map<string, Current | undefined>()
  readonly #notes: Stored['notes'] = {}
  /** How many subjects outside the changed files this run has judged, and the next need not. */
  #judged = 0

  /** None where nothing may be stored. Only the latest run under each `name` is kept. */
  static of(repo: Repository, name: string): Judgements | undefined {
    return repo.reader.runs && repo.policy.signature !== undefined ? new Judgements(repo, name) : undefined
  }

  private constructor(repo: Repository, name: string) {
    const schemas = repo.kinds.map(({ schema }) => schema && fingerprintOf(schema))
    this.#repo = repo
    this.#name = name
    this.#key = digest(JSON.stringify([repo.policy.signature, schemas, repo.layout()]))
    const fitting = (run: string): Stored | undefined => {
      const stored = repo.reader.runs?.get(run) as Stored | undefined
      return stored?.key === this.#key ? stored : undefined
    }
    // After a commit that changed the layout, only the run that judged that commit fits the next one's base.
    this.#earlier = fitting(name) ?? fitting(NOW)
    if (!fitting(name)) this.#judged = Infinity
  }

  /** The last judgement of a check, if it has the same subjects now. Those that a change touches are `UNJUDGED`. */
  get(check: string): Judgement | undefined {
    const current = this.#currentOf(check)
    return current && { paths: this.#pathsIn(current.list), reads: current.reads, findings: current.findings }
  }

  /** `listing` and `shared` are the reads that were made beyond what `get` gave. */
  set(check: string, { paths, reads, findings }: Judgement, listing: Reads, shared: Reads): void {
    const earlier = this.#currentOf(check)
    const list = earlier?.list ?? this.#listOf(paths)
    const changed = this.#withParents()?.ofFile
    if (changed && !(listing.ofAny & FACT.untracked)) {
      this.#judged += reads.filter(
        (read, index) => isTracked(read) && read !== earlier?.reads[index] && !changed.has(list[index] ?? ''),
      ).length
    }
    this.#current.set(check, {
      list,
      listing: earlier?.listing ?? toStoredReads(listing, this.#repo),
      shared: toStoredReads(shared, this.#repo, earlier?.shared),
      reads,
      findings,
    })
  }

  notesOf(check: string, compute: () => string[]): string[] {
    const stored = this.#earlier?.notes[check]
    if (stored && this.#differencesFor(stored.reads.ofAny)?.among(stored.reads) === 0)
      return (this.#notes[check] = stored).lines
    const reads = new Reads()
    const lines = recordedBy(reads, compute)
    if (!(reads.ofAny & FACT.untracked)) this.#judged = Infinity
    this.#notes[check] = { reads: toStoredReads(reads, this.#repo), lines }
    return lines
  }

  save(): void {
    if (this.#repo.reader.isReadOnly) return
    const changed = this.#withParents()?.ofFile.size ?? Infinity
    if (changed <= LITTLE.files && this.#judged <= LITTLE.subjects) return
    const lists: StoredPath[][] = []
    const indexes = new Map<string, number>()
    const indexOf = memoize((list: StoredPath[]) =>
      remember(indexes, JSON.stringify(list), () => lists.push(list) - 1),
    )
    const judgements: Stored['judgements'] = {}
    for (const { check } of this.#repo.policy.rules) {
      const { listing, shared } = this.#earlier?.judgements[check.name] ?? {}
      // A check that this run was spared is not worth a call to git.
      if (!this.#current.has(check.name) && ((listing?.ofAny ?? 0) | (shared?.ofAny ?? 0)) & FACTS_OF_GIT)
        continue
      const current = this.#currentOf(check.name)
      if (current && !(current.listing.ofAny & FACT.untracked))
        judgements[check.name] = { ...current, list: indexOf(current.list) }
    }
    const facts = [
      ...Object.values(judgements).flatMap(({ listing, shared }) => [listing, shared]),
      ...Object.values(this.#notes).map(({ reads }) => reads),
    ].reduce((all, { ofAny }) => all | ofAny, 0)
    const inputs = inputsOf(this.#repo, facts, this.#earlier?.inputs)
    const stored: Stored = { key: this.#key, inputs, lists, judgements, notes: this.#notes }
    this.#repo.reader.runs?.set(this.#name, stored)
  }

  #currentOf(check: string): Current | undefined {
    return remember(this.#current, check, () => {
      const stored = this.#earlier?.judgements[check]
      const differences = stored && this.#differencesFor(stored.listing.ofAny | stored.shared.ofAny)
      if (!stored || differences?.among(stored.listing) !== 0) return undefined
      const list = this.#earlier.lists[stored.list] ?? []
      const reads = [...stored.reads]
      const inShared = asReadOfOthers(differences.among(stored.shared))
      if (inShared !== 0) reads.forEach((read, index) => read & inShared && (reads[index] = UNJUDGED))
      for (const [index, aspects] of differences.within(list))
        if ((reads[index] ?? 0) & aspects) reads[index] = UNJUDGED
      // What only the subjects that are judged again had read is forgotten, or one costly read would count for good.
      const kept = reads.reduce((all, read) => (read === UNJUDGED ? all : all | readOfOthers(read)), 0)
      return { ...stored, list, reads, shared: narrowed(stored.shared, kept) }
    })
  }

  /** A judgement that took the base revision may have read a file there as well. */
  #differencesFor(inputs: number): Differences | undefined {
    return inputs & FACT.base ? this.#withParents() : this.#alone()
  }

  readonly #alone = once(() => this.#earlier && Differences.in(this.#repo, this.#earlier.inputs))

  readonly #withParents = once(() => this.#alone()?.andIn(this.#repo.parents))

  readonly #pathsIn = memoize((list: StoredPath[]) => list.map((path) => fromStoredPath(path, this.#repo)))
  readonly #listOf = memoize((paths: readonly string[]) =>
    paths.map((path) => toStoredPath(path, this.#repo)),
  )
}
