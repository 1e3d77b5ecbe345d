import type { Configurable, OptionSpecs, OptionValues } from '../checks/options.ts'
import type { Policy } from '../config/policy.ts'
import type { Document } from '../files/document.ts'
import { FileTree } from '../files/file-tree.ts'
import type { Reader } from '../files/reader.ts'
import type { Snapshot } from '../files/snapshot.ts'
import { groupBy, unique } from '../util/collections.ts'
import { digest } from '../util/digest.ts'
import { once, remember } from '../util/memo.ts'
import { FACT, noteRead, Reads, recordedBy } from '../util/reads.ts'
import { changesBetween, type ChangeType } from './changes.ts'
import { entriesOf, type Entry } from './entry.ts'
import { Graph } from './graph.ts'
import type { Declarations, Kind } from './kind.ts'
import { readWaivers, WAIVER_FILE, type Waiver } from './waivers.ts'

/** All that checks may know of the world outside the files. */
export interface Circumstances {
  /** `YYYY-MM-DD` */
  today: string
  /** Who makes the change, by their own word. `undefined` is a person. */
  agent?: () => string | undefined
}

export interface Revisions {
  snapshot: Snapshot
  /** The base revision first; during a merge, the other parents after it. None: there is no history to judge by. */
  parents?: readonly Snapshot[]
}

/** What a check sees: one snapshot under a policy, with its entries, its graph and its base revision. */
export class Repository extends FileTree {
  readonly policy: Policy
  readonly graph = new Graph(this)
  readonly #circumstances: Circumstances
  readonly #parents: readonly Snapshot[]
  readonly #entries = new Map<string, readonly Entry[]>()
  readonly #entriesByPath = new Map<Kind, Map<string, Entry[]>>()
  readonly #documentsByKind = new Map<Kind, readonly Document[]>()

  constructor(
    revisions: Revisions,
    reader: Reader,
    policy: Policy,
    circumstances: Circumstances,
    twin?: FileTree,
  ) {
    super(revisions.snapshot, reader, twin)
    this.policy = policy
    this.#circumstances = circumstances
    this.#parents = revisions.parents ?? []
  }

  /** The same history and policy over other files: how an edit is judged before it is written. */
  withSnapshot(snapshot: Snapshot): Repository {
    if (snapshot === this.snapshot) return this
    // What exists in memory only is not worth a place in the cache.
    const reader = this.reader.readOnly()
    const repo = new Repository(
      { snapshot, parents: this.#parents },
      reader,
      this.policy,
      this.#circumstances,
      this,
    )
    repo.#parentRepos = this.#parentRepos
    return repo
  }

  /** The same policy over a snapshot that has no base revision. */
  withoutBase(snapshot: Snapshot): Repository {
    return new Repository({ snapshot }, this.reader, this.policy, this.#circumstances, this)
  }

  get today(): string {
    noteRead(FACT.today)
    return this.#circumstances.today
  }

  get agent(): string | undefined {
    noteRead(FACT.untracked)
    return this.#circumstances.agent?.()
  }

  /** The options of a check, or the settings of a preset, as the config gives them. */
  optionsOf<Specs extends OptionSpecs>(owner: Configurable<Specs>): OptionValues<Specs> {
    return this.policy.optionsOf(owner)
  }

  /** The same for a plugin's settings, which are known by the object that declares them. */
  settingsOf<Specs extends OptionSpecs>(options: Specs): OptionValues<Specs> {
    const groups = this.policy.loaded.flatMap(({ preset }) => preset.settings ?? [])
    return this.optionsOf(
      (groups.find((group) => group.options === options) ?? { options }) as Configurable<Specs>,
    )
  }

  get declarations(): Required<Declarations> {
    return this.#declarations()
  }

  get kinds(): readonly Kind[] {
    return this.declarations.kinds
  }

  kind(name: string): Kind | undefined {
    return this.kinds.find((kind) => kind.name === name)
  }

  /** Unreadable ones included. None if no such kind is declared. */
  entries(kindName: string): readonly Entry[] {
    return remember(this.#entries, kindName, () => {
      const kind = this.kind(kindName)
      if (!kind) return []
      return this.documentsOf(kind).flatMap((document) => entriesOf(kind, document, this))
    })
  }

  /** The entries of every kind in one file, in the order of the kinds. */
  entriesIn(path: string): readonly Entry[] {
    return (this.#kindsByPath().get(path) ?? []).flatMap(({ kind }) => {
      const byPath = remember(this.#entriesByPath, kind, () =>
        groupBy(this.entries(kind.name), (one) => one.path),
      )
      return byPath.get(path) ?? []
    })
  }

  /** What decides this is not recorded as read, since the result is part of `layout`. */
  documentsOf(kind: Kind): readonly Document[] {
    const { files } = kind
    return remember(this.#documentsByKind, kind, () =>
      recordedBy(new Reads(), () => (typeof files === 'function' ? files(this) : this.documents(files))),
    )
  }

  /** A digest of which files there are, and of which kinds. */
  readonly layout = once(() => {
    const members = this.kinds.map((kind) => this.documentsOf(kind).map(({ path }) => path))
    return digest(JSON.stringify([this.listing(), members]))
  })

  /** Every Markdown document that is reported on. */
  get markdown(): readonly Document[] {
    return this.#markdown()
  }

  /** Every file that has to be readable: Markdown, the files of all kinds, and the waivers. */
  get inputs(): ReadonlySet<Document> {
    return this.#inputs()
  }

  /** An unreadable file gets the one finding that says so, and whatever needs its values is skipped. */
  isUnreadable(path: string): boolean {
    const document = this.document(path)
    if (!document || !this.inputs.has(document)) return this.isUnavailable(path)
    return (
      document.problem !== undefined ||
      this.entriesIn(path).some(
        // A team's documents may well lack frontmatter, and their bodies can be read all the same.
        ({ kind, problem }) => problem && !kind.read && !(kind.isConfigured && problem.reason === 'absent'),
      )
    )
  }

  get waivers(): readonly Waiver[] {
    return this.#waivers()
  }

  /** The base revision, under today's config. */
  get base(): Repository | undefined {
    return this.parents[0]
  }

  get parents(): readonly Repository[] {
    noteRead(FACT.base)
    return this.#parentRepos()
  }

  /** Empty without a base revision. */
  get changes(): ReadonlyMap<string, ChangeType> {
    noteRead(FACT.untracked)
    return this.#changes()
  }

  /** Whether `changes` has the document at `path`. Unlike that, it spares the judgement of a file that stays as it is. */
  isChanged(path: string): boolean {
    return this.base?.document(path)?.id !== this.document(path)?.id && this.changes.has(path)
  }

  readonly #declarations = once(() => this.policy.declare(this))
  readonly #kindsByPath = once(() =>
    groupBy(
      this.kinds.flatMap((kind) => unique(this.documentsOf(kind)).map(({ path }) => ({ path, kind }))),
      ({ path }) => path,
    ),
  )
  readonly #waivers = once(() => readWaivers(this.document(WAIVER_FILE)))
  readonly #markdown = once(() =>
    this.documentsAt(
      this.paths.filter((path) => /\.(md|markdown|mdx)$/i.test(path) && !this.policy.ignores(path)),
    ),
  )
  readonly #inputs = once(
    () =>
      new Set([
        ...this.kinds.flatMap((kind) => this.documentsOf(kind)),
        ...this.markdown,
        ...this.documents(WAIVER_FILE),
      ]),
  )
  #parentRepos = once(() =>
    this.#parents.map(
      (snapshot) => new Repository({ snapshot }, this.reader, this.policy, this.#circumstances, this),
    ),
  )
  readonly #changes = once(() => {
    const [base, ...others] = this.#parents
    return base ? changesBetween(base, this.snapshot, others) : new Map<string, ChangeType>()
  })
}
