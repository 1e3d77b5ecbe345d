// How the inputs of a run differ from those of an earlier one that had the same policy and the same layout.
import type { Repository } from '../model/repository.ts'
import { unique } from '../util/collections.ts'
import { digest } from '../util/digest.ts'
import { memoize } from '../util/memo.ts'
import { ALL_ASPECTS, FACT, type Reads } from '../util/reads.ts'

/** A file of the listing, which is most paths, is stored as its index there. */
export type StoredPath = number | string

export const toStoredPath = (path: string, repo: Repository): StoredPath => repo.indexOf(path) ?? path

export const fromStoredPath = (path: StoredPath, repo: Repository): string =>
  typeof path === 'string' ? path : (repo.paths[path] ?? '')

/** To learn whether one of these differs takes a call to git. */
export const FACTS_OF_GIT = FACT.history | FACT.ignoreRules

export interface StoredReads {
  ofAny: number
  /** The files of which each set of aspects was read. */
  ofFiles: Record<number, StoredPath[]>
}

/** `earlier` and `reads` together. */
export function toStoredReads(reads: Reads, repo: Repository, earlier?: StoredReads): StoredReads {
  const added: Record<number, StoredPath[]> = {}
  reads.ofFile.forEach((aspects, path) => (added[aspects] ??= []).push(toStoredPath(path, repo)))
  const ofFiles = { ...earlier?.ofFiles }
  for (const [aspects, paths] of Object.entries(added))
    ofFiles[Number(aspects)] = unique([...(ofFiles[Number(aspects)] ?? []), ...paths])
  return { ofAny: reads.ofAny | (earlier?.ofAny ?? 0), ofFiles }
}

/** Only what was read of `inputs`. */
export function narrowed({ ofAny, ofFiles }: StoredReads, inputs: number): StoredReads {
  const kept: StoredReads['ofFiles'] = {}
  for (const [key, paths] of Object.entries(ofFiles)) {
    const aspects = Number(key) & inputs
    if (aspects !== 0) kept[aspects] = kept[aspects]?.concat(paths) ?? paths
  }
  return { ofAny: ofAny & inputs, ofFiles: kept }
}

export interface Inputs {
  today: string
  /** A digest of what history has deleted, if that was read. Most commits leave it as it is. */
  deleted?: string
  /** The layout of each parent. */
  parents: string[]
  /** The paths that git's ignore rules were asked about, and those that they ignored. */
  asked: string[]
  ignored: string[]
  /** Each file that was read. Its content id in each parent follows only where any of those differs. */
  files: [path: StoredPath, aspects: number, id: string, ...inParents: string[]][]
}

/** Stands for the id of a file that could not be trusted to have its own. No content has it. */
const UNKNOWN = '?'

/** A parent with a history of its own is named by its commit, which spares a walk through that one too. */
const deletedIn = memoize(({ snapshot: { history }, parents }: Repository): string => {
  const others = parents
    .map(({ snapshot }) => snapshot.history?.commit)
    .filter((one) => one !== history?.commit)
  return digest(JSON.stringify(history ? [others, ...history.deletions()] : null))
})

/**
 * What this run has read, and what `earlier` did, since judgements of that may have been taken over.
 * Each fact that git has to be asked for is kept only if it is among the `facts` that those judgements rest on.
 */
export function inputsOf(repo: Repository, facts: number, earlier?: Inputs): Inputs {
  const { reader, parents } = repo
  const [own, ...others] = [repo, ...parents].map(({ snapshot }) => snapshot.files)
  const files: Inputs['files'] = []
  const add = (stored: StoredPath, path: string, aspects: number): void => {
    const idIn = (revision: typeof own): string =>
      reader.doubtful.has(path) ? UNKNOWN : (revision?.get(path)?.id ?? '')
    const id = idIn(own)
    const isSame = others.every((other) => idIn(other) === id)
    files.push(isSame ? [stored, aspects, id] : [stored, aspects, id, ...others.map(idIn)])
  }
  const fresh = new Map(reader.aspectsRead)
  for (const file of earlier?.files ?? []) {
    const path = fromStoredPath(file[0], repo)
    add(file[0], path, file[1] | (fresh.get(path) ?? 0))
    fresh.delete(path)
  }
  fresh.forEach((aspects, path) => add(toStoredPath(path, repo), path, aspects))
  const asked = facts & FACT.ignoreRules ? unique([...(earlier?.asked ?? []), ...reader.askedToIgnore]) : []
  return {
    today: repo.today,
    deleted: facts & FACT.history ? deletedIn(repo) : undefined,
    asked,
    ignored: repo.ignoredAmong(asked) ?? [],
    parents: parents.map((parent) => parent.layout()),
    files,
  }
}

export class Differences {
  /** The aspects that differ in each file. */
  readonly ofFile: Map<StoredPath, number>
  /** The facts that differ, and the aspects that do in any file. */
  #ofAny: number
  readonly #repo: Repository
  readonly #earlier: Inputs

  private constructor(repo: Repository, earlier: Inputs, ofAny: number, ofFile?: Differences['ofFile']) {
    this.#repo = repo
    this.#earlier = earlier
    this.#ofAny = ofAny
    this.ofFile = new Map(ofFile)
  }

  static in(repo: Repository, earlier: Inputs): Differences {
    let facts = FACT.untracked | (earlier.today === repo.today ? 0 : FACT.today)
    if (earlier.parents.join() !== repo.parents.map((parent) => parent.layout()).join()) facts |= FACT.base
    const differences = new Differences(repo, earlier, facts)
    differences.#compare(repo, 0)
    return differences
  }

  /** These, and those in the files of the parents. */
  andIn(parents: readonly Repository[]): Differences {
    const all = new Differences(this.#repo, this.#earlier, this.#ofAny, this.ofFile)
    parents.forEach((parent, index) => all.#compare(parent, index + 1))
    return all
  }

  /** `index` is that of the revision's id among those of a stored file. */
  #compare(revision: Repository, index: number): void {
    const { files } = revision.snapshot
    for (const file of this.#earlier.files) {
      const path = fromStoredPath(file[0], this.#repo)
      const id = (file[2 + index] ?? file[2]) as string
      if (id === (files.get(path)?.id ?? '')) continue
      const differing = revision.document(path)?.differencesFrom(id, file[1]) ?? ALL_ASPECTS
      this.ofFile.set(file[0], differing | (this.ofFile.get(file[0]) ?? 0))
      this.#ofAny |= differing
    }
  }

  /** The index of each path that differs, and in which aspects. */
  readonly within = memoize((paths: readonly StoredPath[]) => {
    const found: [index: number, aspects: number][] = []
    paths.forEach((path, index) => this.ofFile.has(path) && found.push([index, this.ofFile.get(path) ?? 0]))
    return found
  })

  /** Those of the inputs in `reads` that differ. */
  among({ ofAny, ofFiles }: StoredReads): number {
    const [repo, earlier] = [this.#repo, this.#earlier]
    let found = ofAny & this.#ofAny
    // Git is asked only for a judgement that rests on its answer.
    if (ofAny & FACT.history && earlier.deleted !== deletedIn(repo)) found |= FACT.history
    if (
      ofAny & FACT.ignoreRules &&
      earlier.ignored.join() !== (repo.ignoredAmong(earlier.asked) ?? []).join()
    )
      found |= FACT.ignoreRules
    for (const [key, paths] of Object.entries(ofFiles)) {
      const aspects = Number(key) & this.#ofAny
      if (aspects !== 0) for (const path of paths) found |= aspects & (this.ofFile.get(path) ?? 0)
    }
    return found
  }
}
