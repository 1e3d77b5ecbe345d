// What a check is. Rule pages, `explain`, SARIF rules and the config's schema are all made from this.
import type { Claim } from '../model/faults.ts'
import type { Repository } from '../model/repository.ts'
import type { Finding } from '../run/finding.ts'
import type { Span } from '../text/span.ts'
import type { Splice } from '../text/splice.ts'
import type { OptionSpecs, OptionValues } from './options.ts'

export const TIERS = ['off', 'advisory', 'ratchet', 'strict'] as const
export type Tier = (typeof TIERS)[number]

export interface Check<
  Subject extends { path: string } = { path: string },
  Specs extends OptionSpecs = OptionSpecs,
> {
  /** Printed with each finding. Two checks may share one. */
  readonly code: string
  /** `pack/what`, and unique. */
  readonly name: string
  /** `info` prints INFO, which nothing raises. */
  readonly tier: Tier | 'info'
  /** An environment variable that makes it strict when it is `1`. */
  readonly strictVariable?: string
  /** It is off unless this flag of its preset is given, or the config names a tier. */
  readonly optIn?: string
  readonly unwaivable?: boolean
  readonly options?: Specs
  readonly docs: CheckDocs
  /** The faults of declared kinds that it reports. Each goes to the most specific claim. */
  readonly claims?: readonly Claim[]
  /** What it judges: documents, entries, nodes, or anything else with a path. */
  each(context: Context<Specs>): Iterable<Subject>
  judge(subject: Subject, context: Context<Specs>): Iterable<Problem>
  /** For a costly check: whether the change could bring a finding that the base lacks. If not, `--new` spares it. */
  isAffected?(repo: Repository): boolean
  /** Sentences for the summary, on what it left unjudged. */
  notes?(context: Pick<Context<Specs>, 'repo'>): Iterable<string>
  /** What must stay out of every report, and out of the cache. It is asked even when the check is off. */
  conceal?(repo: Repository): Iterable<Concealed>
}

/** A file that no format quotes, and the values in it that no message shows. */
export interface Concealed {
  path: string
  values: readonly string[]
}

export interface CheckDocs {
  /** One sentence that says what must hold. */
  summary: string
  /** Markdown: why it matters, and the fine points. */
  details?: string
  /** What `--fix` does, if anything. */
  fix?: string
  example?: Example
}

/** Contents by path. `null` deletes a file of `given` or `base`. */
export type ExampleFiles = Readonly<Record<string, string | null>>

/** Two small repositories: one with a finding of the check, and one without. */
export interface Example {
  /** Files that both have. */
  given?: ExampleFiles
  /** With `given`, the base revision, which `failing` and `passing` then change. */
  base?: ExampleFiles
  failing: ExampleFiles
  passing: ExampleFiles
  variables?: Readonly<Record<string, string>>
  /** For a check that a plain lint does not run: the arguments that do, and the file to read as standard input. */
  command?: { args: readonly string[]; stdin?: string }
}

export interface Context<Specs extends OptionSpecs = OptionSpecs> {
  readonly repo: Repository
  readonly options: OptionValues<Specs>
  readonly check: { readonly name: string; readonly docs: CheckDocs }
  /** What other checks in force find, waived findings included. */
  readonly findingsOf: (wanted: (check: Check) => boolean) => readonly Finding[]
}

/** What a check has to say about its subject. */
export interface Problem {
  /** What was found, and what would be accepted. Without the line, which `at` gives. */
  message: string
  /** By default, the subject's. */
  path?: string
  at?: Span
  /**
   * What it is about, by which `--new` tells it from others of its code in the file. By default, the message.
   * A finding about several things is old as long as each of them is.
   */
  subject?: string | readonly string[]
  /** Another place that it is about, which need not exist. While that stays or is renamed, a new subject makes no new finding. */
  about?: { path: string; fragment?: string }
  fix?: Fix | readonly Fix[]
  /** The tier of this one finding, unless the config, a variable or `--strict` sets the check's. */
  tier?: Exclude<Tier, 'off'>
  /** The tier that a `when` of its kind gives it, which wins over `rules`. */
  declaredTier?: Tier
  /** The base revision is known to have the same fault, and need not be judged for it. */
  isOld?: boolean
  /** It stays a warning under any strictness. */
  neverBlocks?: boolean
  /** In place of the check's code. */
  code?: string
  /** It is reported even on an unreadable file. */
  despiteUnreadable?: boolean
}

/** A safe repair of the file that the finding is on. */
export interface Fix {
  /** What it does, as an order: `add updated`. */
  title: string
  /** It adds what the path or the kind implies, where other fixes are mechanical. */
  isInferred?: boolean
  /** The one frontmatter key that it changes, by which it may be allowed in a frozen document. */
  key?: string
  /** It only inserts an item into a list that has some, so others like it can be made at the same time. */
  addsItem?: boolean
  /** It changes only the destination of a link that leads nowhere, which even a frozen document allows. */
  repairsLink?: boolean
  /** Not called before the fix is wanted, so that a plain run need not read the file. */
  splices: () => readonly Splice[]
}

export const packOf = ({ name }: { name: string }): string => name.slice(0, name.indexOf('/'))
