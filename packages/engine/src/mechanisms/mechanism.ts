import type { Problem } from '../checks/check.ts'
import type { Entry } from '../model/entry.ts'
import type { FaultName } from '../model/faults.ts'
import type { Edge } from '../model/graph.ts'
import type { Kind } from '../model/kind.ts'
import type { Repository } from '../model/repository.ts'

/** A breach of a declaration. It is a finished problem, which the check that reports it may still reword. */
export interface Fault extends Problem {
  fault: FaultName
  path: string
  /** The key, heading or file at fault. */
  key?: string
  /** The schema keyword that was broken. */
  keyword?: string
  /** For a missing key, what it is for and which condition asks for it. */
  remark?: string
  /** The entry at fault. For a deleted one, as the base has it. */
  entry?: Entry
  /** The others concerned: those with the same id, the loop in order, the holder of a one-sided edge, or the entry at the base. */
  related?: readonly Entry[]
  /** For `inverse`, the edge that is not answered. */
  edge?: Edge
}

/** Compares the entries of any kind with one part of its declaration. */
export type Mechanism = {
  faults: readonly FaultName[]
  appliesTo(kind: Kind): boolean
} & (
  | { find(kind: Kind, repo: Repository): Iterable<Fault> }
  /** Where one entry is enough to go by, so that an edit has only that one judged again. */
  | { findIn(entry: Entry, repo: Repository): Iterable<Fault> }
)
