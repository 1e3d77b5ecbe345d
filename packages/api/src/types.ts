// The public types. They are a small part of the engine's own, written out so that no more becomes a promise.
import type { Nodes, Root } from 'mdast'

/** Offsets into a document's `text`, and the line and column (both from 1) of the first. */
export interface Span {
  start: number
  end: number
  line: number
  column: number
}

/** The top-level keys of frontmatter, or of a YAML, JSON or TOML file. Values are text as written: `007` stays `007`. */
export interface Fields {
  has(key: string): boolean
  /** A single value; `undefined` if it is absent, empty, a list or a mapping. */
  text(key: string): string | undefined
  /** The items of a list. A single value is a list of one. */
  list(key: string): string[]
  /** Where the key with its value stands, and where the value alone does. */
  get(key: string): (Span & { value: Span }) | undefined
}

export interface Document {
  /** From the root, with `/`. */
  readonly path: string
  /** Decoded, with `\n` line ends whatever the file has. */
  readonly text: string
  readonly fields: Fields
  /** The mdast of the body, parsed when it is asked for. Other checks share it, so do not change it. */
  readonly tree: Root
  spanAt(start: number, end?: number): Span
}

/** One governed thing of a declared kind. */
export interface Entry {
  readonly path: string
  readonly document: Document
  /** A single value, unless it is empty or breaks the kind's schema, which another check then reports. */
  value(key: string): string | undefined
  /** The valid items of a list. */
  values(key: string): string[]
  /** Where to report on `key`. */
  at(key: string): Span | undefined
}

/** The files under judgement: the work tree, git's index, or an editor's buffers. Read them here, never from disk. */
export interface Repository {
  /** `YYYY-MM-DD` */
  readonly today: string
  /** Whether there is a file or folder at `path`. */
  has(path: string): boolean
  document(path: string): Document | undefined
  documents(globs: string | readonly string[]): readonly Document[]
  /** Those of a kind that the config or a preset declares. */
  entries(kind: string): readonly Entry[]
  /** The values of a pack's `settings`, as the config gives them. Pass the very object that the pack has. */
  settingsOf<Given extends Options>(
    settings: Given,
  ): { readonly [Name in keyof Given]: Given[Name]['default'] }
  /** The base revision, if there is one. */
  readonly base: Repository | undefined
  /** What differs from the base revision, by path. */
  readonly changes: ReadonlyMap<string, 'added' | 'edited' | 'deleted'>
}

export interface Fix {
  /** What it does, as an order: `add the owner`. */
  title: string
  /** The one frontmatter key that it changes, by which it may be allowed in a frozen document. */
  key?: string
  /** Ranges of the document's `text`, and what replaces each. The file keeps its encoding and line ends. */
  splices: () => readonly { start: number; end: number; text: string }[]
}

export interface Problem {
  /** What was found, and what would be accepted. */
  message: string
  /** By default, the subject's. */
  path?: string
  at?: Span | Nodes
  /** By what `--new` tells it from others of its code in the file. By default, the message. */
  subject?: string
  fix?: Fix
}

export type Options = Readonly<Record<string, { default: unknown; description: string }>>

export interface Context<Given extends Options = Options> {
  readonly repo: Repository
  readonly options: { readonly [Name in keyof Given]: Given[Name]['default'] }
}

export interface Check<Subject extends { path: string } = { path: string }, Given extends Options = Options> {
  /** Printed with each finding. */
  code: string
  /** `pack/what` */
  name: string
  tier: 'off' | 'info' | 'advisory' | 'ratchet' | 'strict'
  /** For `explain`: one sentence that says what must hold, more in Markdown, and what `--fix` does. */
  docs: { summary: string; details?: string; fix?: string }
  /** A config may set each to a value of its default's type. */
  options?: Given
  /** What it judges: documents, entries, or anything else with a path. */
  each(context: Context<Given>): Iterable<Subject>
  judge(subject: Subject, context: Context<Given>): Iterable<Problem>
}

/** The default export of a module under `plugins`. It may be a whole preset. */
export interface Pack {
  name: string
  checks: readonly Check[]
  /** As under `kinds` in a config, which wins where it has one of the same name. */
  kinds?: Readonly<
    Record<string, { readonly files?: string | readonly string[]; readonly [key: string]: unknown }>
  >
  /** What a config may give under `settings.<name>`. */
  settings?: Options
  /** For `agency-lint report NAME`. */
  reports?: readonly { name: string; make(repo: Repository): { json: object; markdown: string } }[]
}

/** As in `--format json`. */
export interface Finding {
  path: string
  line: number | null
  column: number | null
  level: 'ERROR' | 'WARN' | 'INFO'
  code: string
  name: string
  message: string
  fixable: boolean
}

export interface LintResult {
  findings: Finding[]
}

/** Contents by path from the root. */
export type Files = Readonly<Record<string, string | Uint8Array>>

export interface LintOptions {
  /** Reports only on these files and folders, given from the root. */
  paths?: readonly string[]
  /** Reports only what the base revision does not have. */
  onlyNew?: boolean
  strict?: boolean
}

export interface FolderOptions extends LintOptions {
  staged?: boolean
  since?: string
}

export interface MemoryOptions {
  /** All the files of the base revision. */
  base?: Files
  /** `YYYY-MM-DD` */
  today?: string
}

export interface TestOptions extends MemoryOptions {
  /** Values for the check's options. */
  options?: Readonly<Record<string, unknown>>
}

export interface TestResult extends LintResult {
  /** The new text of each file that the check's fixes change. */
  fixed: Record<string, string>
}
