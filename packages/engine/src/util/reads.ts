// Records what a computation reads, so that a later run can tell whether it has to be made again.
// Whatever hands out an input calls `noteRead`, and whatever keeps a result calls `replay` each time it hands that out.

/** What can be read of a file, as bits. `content` is anything that no other covers. */
export const ASPECT = {
  problem: 1,
  urls: 2,
  titles: 4,
  outline: 8,
  links: 16,
  data: 32,
  content: 64,
} as const
export const ASPECT_BITS = Object.keys(ASPECT).length
export const ALL_ASPECTS = 2 ** ASPECT_BITS - 1

/** What can be read beside files. `untracked` counts as changed in every run. */
export const FACT = { today: 128, base: 256, ignoreRules: 512, untracked: 1024, history: 2048 } as const

export interface Recorder {
  /** Without `path`: facts, or aspects of any file. */
  add(inputs: number, path?: string): void
  include(reads: Reads): void
}

/** Most edits leave these as they are, so once they are read of many files they count as read of all. */
const STEADY = [ASPECT.problem, ASPECT.urls, ASPECT.titles, ASPECT.data]
const MANY_FILES = 250

export class Reads implements Recorder {
  /** Facts, and the aspects that count as read of every file. */
  ofAny = 0
  readonly ofFile = new Map<string, number>()
  /** All aspects in `ofFile`, and perhaps more. */
  ofSome = 0
  #widensAt = MANY_FILES
  /** Spares a loop over many items the merging of the same reads for each. */
  #lastIncluder: Reads | undefined

  add(inputs: number, path?: string): void {
    const fresh = inputs & ~this.ofAny
    if (fresh === 0) return
    if (path === undefined) this.#widen(fresh)
    else this.#addFile(fresh, path)
  }

  #addFile(aspects: number, path: string): void {
    this.ofSome |= aspects
    this.ofFile.set(path, (this.ofFile.get(path) ?? 0) | aspects)
    if (this.ofFile.size <= this.#widensAt) return
    const all = [...this.ofFile.values()]
    for (const aspect of STEADY)
      if (all.filter((one) => one & aspect).length > MANY_FILES) this.#widen(aspect)
    this.#widensAt = 2 * this.ofFile.size + MANY_FILES
  }

  include(reads: Reads): void {
    if (reads.#lastIncluder === this) return
    reads.#lastIncluder = this
    this.add(reads.ofAny)
    if (reads.ofSome & ~this.ofAny) reads.ofFile.forEach((aspects, path) => this.add(aspects, path))
  }

  #widen(inputs: number): void {
    this.ofAny |= inputs
    if ((this.ofSome & inputs) === 0) return
    this.ofSome &= ~inputs
    this.ofFile.forEach((aspects, path) => {
      if ((aspects & ~inputs) === 0) this.ofFile.delete(path)
      else this.ofFile.set(path, aspects & ~inputs)
    })
  }
}

/** Of the innermost computation. Most read nothing, so it is made by the first read. */
let current: Recorder | undefined

export function noteRead(inputs: number, path?: string): void {
  ;(current ??= new Reads()).add(inputs, path)
}

/** Counts `reads` as made by the computation at hand. */
export function replay(reads: Reads | undefined): void {
  if (reads) (current ??= new Reads()).include(reads)
}

/** Gives `compute`'s reads to `recorder` alone. */
export function recordedBy<Result>(recorder: Recorder, compute: () => Result): Result {
  const outer = current
  current = recorder
  try {
    return compute()
  } finally {
    current = outer
  }
}

export interface Traced<Result> {
  result: Result
  reads: Reads | undefined
}

/** The reads count for the computation at hand as well, even if `compute` throws. */
export function traced<Result>(compute: () => Result): Traced<Result> {
  const outer = current
  current = undefined
  try {
    return { result: compute(), reads: current }
  } finally {
    const inner = current as Reads | undefined
    current = outer
    replay(inner)
  }
}
