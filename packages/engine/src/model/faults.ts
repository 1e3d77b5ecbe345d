// The faults that declarations can show, and how a check says which of them it reports.
import type { Globs } from '../util/globs.ts'
import type { Repository } from './repository.ts'

export type FaultName =
  | 'unreadable'
  | 'recovered'
  | 'repeated-key'
  | 'required'
  | 'enum'
  | 'empty'
  | 'value'
  | 'unknown-key'
  | 'path'
  | 'section'
  | 'section-order'
  | 'forbidden'
  | 'sibling'
  | 'duplicate'
  | 'dangling'
  | 'wrong-kind'
  | 'maturity'
  | 'mention'
  | 'cycle'
  | 'inverse'
  | 'index'
  | 'transition'
  | 'skipped'
  | 'frozen'

/** Picks faults: each condition that is given must hold. They stand here from the most specific to the least. */
export interface Claim {
  /** The name or the family of a preset's kind. Without it, every kind. */
  kind?: string | readonly string[]
  faults?: readonly FaultName[]
  files?: Globs
  /** The top-level key at fault. For `section` the heading, and for `sibling` the file. */
  keys?: readonly string[] | ((repo: Repository) => readonly string[])
  /** The schema keyword that was broken. */
  keywords?: readonly string[]
}

/** As `unreported`: whatever no check claims for this kind. */
export const ALL_FAULTS: Claim = {}
