// What one subject of a check read, as one number: the aspects of its own file and, above those, the inputs of all else.
import { ASPECT_BITS, FACT, Reads, recordedBy, type Recorder } from '../util/reads.ts'

/** The subject is yet to be judged. */
export const UNJUDGED = -1

export const asReadOfOthers = (inputs: number): number => inputs << ASPECT_BITS

export const readOfOthers = (reads: number): number => reads >> ASPECT_BITS

export const isTracked = (reads: number): boolean => !(readOfOthers(reads) & FACT.untracked)

/** Work that read more files than this is searched for the first subject's own file, and is shared from the second on. */
const FEW_FILES = 16

/** Tells a subject's reads of its own file from all others. */
export class SubjectRecorder implements Recorder {
  /** What all subjects so far read beyond their own files. */
  readonly shared = new Reads()
  /** Of the last subject. */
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
    this.reads |= isOwn ? inputs : asReadOfOthers(inputs)
    if (!isOwn) this.shared.add(inputs, path)
  }

  include(reads: Reads): void {
    if (reads.ofAny !== 0) this.add(reads.ofAny)
    const first = reads.ofFile.size > FEW_FILES ? this.#firstUsers.get(reads) : undefined
    if (first === undefined) {
      if (reads.ofFile.size > FEW_FILES) this.#firstUsers.set(reads, this.#subject)
      reads.ofFile.forEach((aspects, path) => this.add(aspects, path))
    } else if (first !== this.#subject) {
      this.reads |= asReadOfOthers(reads.ofSome)
      this.shared.include(reads)
    }
  }
}
