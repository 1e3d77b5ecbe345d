// The faults that declarations can show, and which check reports each.
import type { Globs } from '../util/globs.ts'

/** `null` is reported by nobody unless a kind routes it. */
export const GENERAL_CHECKS = {
  unreadable: 'frontmatter/valid',
  recovered: 'frontmatter/yaml-syntax',
  'repeated-key': 'frontmatter/duplicate-key',
  required: 'frontmatter/kind-keys',
  enum: 'frontmatter/vocabulary',
  empty: 'frontmatter/value-shape',
  value: 'frontmatter/value-shape',
  'unknown-key': 'frontmatter/value-shape',
  section: 'frontmatter/required-headings',
  sibling: 'structure/required-files',
  duplicate: 'linkage/unique-id',
  dangling: 'linkage/dangling-edge',
  'wrong-kind': 'linkage/dangling-edge',
  cycle: 'linkage/no-cycle',
  inverse: 'linkage/inverse-edge',
  index: 'linkage/index-entry',
  transition: 'lifecycle/transition',
  skipped: null,
  frozen: 'lifecycle/frozen',
} as const

export type FaultName = keyof typeof GENERAL_CHECKS

/** Hands some faults of a kind to a check of a preset's own. Each condition that is given must hold. */
export interface Route {
  /** By default, all. */
  faults?: readonly FaultName[]
  /** The top-level key at fault. For `section` the heading, and for `sibling` the file. */
  keys?: readonly string[]
  /** The schema keyword that was broken. */
  keywords?: readonly string[]
  files?: Globs
  /** A check's name, or `null` for silence. */
  by: string | null
}
