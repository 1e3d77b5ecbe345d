// Policy as data. Presets and the `kinds` of a config are both written in these terms.
import type { Tier } from '../checks/check.ts'
import type { Data, DataProblem, Value } from '../data/value.ts'
import type { Document } from '../files/document.ts'
import type { CachedQuery } from '../files/query.ts'
import type { Schema, Typing } from '../schema/schema.ts'
import type { Globs } from '../util/globs.ts'
import type { Entry } from './entry.ts'
import type { Claim } from './faults.ts'
import type { Inventory, Together } from './inventory.ts'
import type { PathPattern } from './path-pattern.ts'
import type { Repository } from './repository.ts'

export interface Declarations {
  kinds?: readonly Kind[]
  inventories?: readonly Inventory[]
  together?: readonly Together[]
}

/** A sort of governed thing: a document, or a row, line or item in one. Each is an `Entry`. */
export interface Kind extends Requirements {
  name: string
  /** For messages, if not the name. */
  label?: string
  /** A name that it shares with others, by which a check can claim the faults of them all. */
  family?: string
  /** A config or a plugin declares it. */
  isConfigured?: boolean
  /** A function, where globs cannot say it. */
  files: Globs | ((repo: Repository) => readonly Document[])
  /** What the path of each must look like. Its values are keys of the entry. */
  path?: PathPattern
  /** Where a file states its keys, if not in frontmatter that it must have. `optional` is frontmatter that it may lack. */
  metadata?: 'body' | 'none' | 'optional'
  /** Finds the entries in a file. Without it the file is one entry, and its data are the fields. */
  read?: (document: Document, repo: Repository) => readonly ParsedEntry[]
  /** For a file that is one entry: its fields, where they are not the file's own data as written. */
  data?: CachedQuery<Data>

  typing?: Typing
  /** A value that starts with this is yet to be filled in: unknown to every check, and no edge. */
  placeholder?: string
  /** What `--fix` writes for a missing key, in this order. `undefined` where nothing is safe. */
  defaults?: Readonly<Record<string, Default>>
  when?: readonly When[]
  /** What `new` starts from. */
  template?: Document

  /** The key by which others name it. No two entries in a scope may share its value. */
  id?: string
  /** Further keys whose values name it. */
  aliases?: readonly string[]
  /** The form in which names are compared, where that is not as written (`002` is `2`). */
  normalise?: (name: string) => string
  /** Ids are unique, and edges between two kinds that have scopes resolve, within one scope only. */
  scope?: (entry: Entry) => string
  /** Lets the first by path stand for a name that several share. Otherwise an edge to it is not followed. */
  firstStandsForName?: boolean
  /** Makes folders the nodes of this kind, whatever documents they have or lack. */
  folders?: readonly FolderRule[]
  /** By the key that holds them. */
  edges?: Readonly<Record<string, EdgeRule>>
  mentions?: readonly MentionRule[]
  /** An edge to this kind that names one of these instead is `wrong-kind`, not `dangling`. */
  confusedWith?: readonly string[]

  lifecycle?: Lifecycle
  /** The file that must link every one. */
  index?: string
  /** A check of its preset looks for the files that it links, so the general one does not. */
  ownsLinks?: boolean

  /** `graph` lists a node of it that has no edge as an orphan. */
  needsAnEdge?: boolean

  /** Faults that nothing reports, unless a check has a more specific claim on them. */
  unreported?: readonly Omit<Claim, 'kind'>[]
}

/** What a kind asks of all its entries, or of some. */
export interface Requirements {
  schema?: Schema
  /** Its headings. A name alone is one of level 2 that it must have. */
  sections?: readonly (string | SectionRule)[] | ((entry: Entry, repo: Repository) => readonly string[])
  /** Those of `sections` that it has stand in that order. */
  isOrdered?: boolean
  /** Files that must stand beside it. */
  siblings?: readonly string[]
  forbid?: readonly ForbidRule[]
}

/** More for the entries that meet every condition. */
export interface When extends Requirements {
  if: readonly Condition[]
  /** Of the faults that this kind finds in them. */
  tier?: Tier
}

export interface SectionRule {
  name: string
  level?: number
  optional?: boolean
}

/** No line of the body, or of one section, matches outside code blocks. */
export interface ForbidRule {
  text: RegExp
  section?: string
  message?: string
}

/** Ids in prose, each of which must name something. */
export interface MentionRule {
  /** Its first group is the id. */
  pattern: RegExp
  to: string | readonly string[]
  external?: RegExp
  /** Where to look, if not in the kind's own documents. */
  files?: Globs
}

/** One entry as a reader found it. `problem` makes it unreadable, and leaves the file's other entries alone. */
export type ParsedEntry = (
  { value: Value; problem?: undefined } | { value?: Value; problem: DataProblem }
) & {
  /** The part of `value` that stands in the file, where a path gives the rest. */
  stated?: Value
}

export interface Default {
  /** As for a `Fix`. */
  isInferred?: boolean
  value: (entry: Entry, repo: Repository) => string | [] | undefined
}

/** Holds when the entry's known value of `key` is one of `in`. */
export interface Condition {
  key: string
  in: readonly string[]
}

export interface FolderRule {
  match: Globs
  /** Its documents, main one first. */
  documents: readonly string[]
  siblings?: readonly string[]
  /** The names that follow from its path, bare name first. By default, the folder's name. */
  names?: (folder: string) => readonly string[]
}

export interface EdgeRule {
  /** The kind or kinds that the values name. */
  to: string | readonly string[]
  /** Parts one value into several. */
  split?: string
  /** Its first group is the name. A value that does not match names nothing. */
  match?: RegExp
  /** The name is the path of a target's file or folder, from the document or from the root. */
  by?: 'path'
  /** Matches the values that name nothing here, and are no edges. */
  external?: RegExp
  /** The target's state is not earlier in the lifecycle's order than this one's. */
  atLeast?: boolean
  /** The key in which the target must name this one back; any one, if several. */
  inverse?: string | readonly string[]
  acyclic?: boolean
  /** Until this holds the edge is a plan, and need not resolve. */
  resolvesWhen?: Condition
}

export interface Lifecycle {
  key: string
  /** The moves from each state. A change may take several at once. Without it, any move is allowed. */
  transitions?: Readonly<Record<string, readonly string[]>>
  /** From the earliest to the most mature. The states of one step are level. */
  order?: readonly (readonly string[])[]
  /** The states in which work on it is over. */
  closed?: readonly string[]
  /** Once a folder is closed, no fix or command changes the prose of its files, but for those so named. */
  sealed?: { except: readonly string[]; label: string; advice: string }
  frozen?: {
    /** What was in one of these states at the base may change in the keys of `except` only. */
    in: readonly string[]
    except: readonly string[]
    /** A folder, such as an archive, outside which nothing is frozen. */
    within?: string
    /** `--fix` leaves alone even the keys that an author may change. */
    neverFixed?: boolean
  }
}

export const labelOf = (kind: Kind): string => kind.label ?? kind.name
