import { groupBy, lookUp, toList, unique } from '../util/collections.ts'
import { once, remember } from '../util/memo.ts'
import { basename, dirname } from '../util/paths.ts'
import type { Entry } from './entry.ts'
import type { EdgeRule, FolderRule, Kind } from './kind.ts'
import { byPlace, placesNamed } from './places.ts'
import { referencesIn, type Reference } from './references.ts'
import type { Repository } from './repository.ts'

/** What an edge can name: a folder where its kind has `folders`, else one entry. */
export interface Node {
  kind: Kind
  /** The folder, or the entry's file. */
  path: string
  folder: FolderRule | undefined
  /** Every name that resolves to it. For a folder, the bare name is first. */
  names: readonly string[]
  /** The documents that it has, main one first. */
  entries: readonly Entry[]
  /** Absent if a folder lacks its main document. */
  main: Entry | undefined
}

export interface Edge extends Reference {
  entry: Entry
  /** Absent if the entry is part of no node. */
  from: Node | undefined
  key: string
  rule: EdgeRule
  /** Every node that the name fits. None: it dangles. */
  targets: readonly Node[]
  /** The node to follow it to, unless there is none or several. */
  target: Node | undefined
}

/** How messages name a node: a folder or file by its path, a row or item by its id. */
export const describeNode = (node: Node): string =>
  node.main?.span && node.kind.id ? (node.main.fields.text(node.kind.id) ?? node.path) : node.path

/** The document that gives a node's state: the first of its own to have the key. */
export const stateHolder = ({ kind, entries }: Node): Entry | undefined =>
  entries.find(({ fields }) => fields.text(kind.lifecycle?.key ?? '') !== undefined)

export const stateOf = (node: Node): string | undefined =>
  stateHolder(node)?.value(node.kind.lifecycle?.key ?? '')

export const isClosed = (node: Node): boolean =>
  node.kind.lifecycle?.closed?.includes(stateOf(node) ?? '') ?? false

/** The nodes and edges that follow from the declared kinds, each part built when it is first asked for. */
export class Graph {
  readonly #repo: Repository
  readonly #nodes = new Map<string, readonly Node[]>()
  readonly #byScope = new Map<string, Map<string | undefined, Node[]>>()
  readonly #byName = new Map<readonly Node[], Map<string, { node: Node }[]>>()
  readonly #byPath = new Map<string, Map<string, Node>>()
  readonly #edges = new Map<Entry, readonly Edge[]>()
  readonly #ownNodes = new Map<Entry, Node>()
  readonly #folderDocuments = once(() =>
    this.#repo.kinds.flatMap(({ folders = [] }) => folders.flatMap(({ documents }) => documents)),
  )
  readonly #folderNodes = once(() => folderNodesOf(this.#repo))
  readonly #incoming = new Map<Kind, Map<Node, { edge: Edge }[]>>()

  constructor(repo: Repository) {
    this.#repo = repo
  }

  nodes(kind: string): readonly Node[] {
    return remember(this.#nodes, kind, () => {
      const ofKind = (node: Node | undefined): node is Node => node?.kind.name === kind
      if (this.#repo.kind(kind)?.folders) return [...this.#folderNodes().byPath.values()].filter(ofKind)
      return this.#repo
        .entries(kind)
        .map((entry) => this.nodeOf(entry))
        .filter(ofKind)
    })
  }

  nodeOf(entry: Entry): Node | undefined {
    const { kind, path } = entry
    const mayBeInFolder = this.#folderDocuments().some((file) => path.endsWith(`/${file}`))
    const folder = mayBeInFolder ? this.#folderNodes().byEntry.get(entry) : undefined
    if (folder || kind.folders) return folder
    return remember(this.#ownNodes, entry, () => ({
      kind,
      path,
      folder,
      names: namesIn(kind, [entry]),
      entries: [entry],
      main: entry,
    }))
  }

  /** The folder node that `path` is or lies in. */
  nodeAround(path: string): Node | undefined {
    const { byPath } = this.#folderNodes()
    let node = byPath.get(path)
    for (let folder = dirname(path); !node && folder !== '.'; folder = dirname(folder))
      node = byPath.get(folder)
    return node
  }

  /** The nodes of `kind` that an edge in the entry `from` can name. */
  nodesInScope(kind: string, from?: Entry): readonly Node[] {
    if (!from?.kind.scope || !this.#repo.kind(kind)?.scope) return this.nodes(kind)
    const byScope = remember(this.#byScope, kind, () => groupBy(this.nodes(kind), ({ main }) => main?.scope))
    return remember(byScope, from.scope, () => [])
  }

  /** The nodes of `kind` that `name` fits, as seen from the entry `from`. */
  resolve(kind: string, name: string, from?: Entry): Node[] {
    const { normalise = (text: string) => text } = this.#repo.kind(kind) ?? {}
    const nodes = this.nodesInScope(kind, from)
    const byName = remember(this.#byName, nodes, () => {
      const named = nodes.flatMap((node) => unique(node.names.map(normalise)).map((key) => ({ key, node })))
      return groupBy(named, ({ key }) => key)
    })
    return (byName.get(normalise(name)) ?? []).map(({ node }) => node)
  }

  /** The node of `kind` that has this file, or this folder to itself. */
  nodeAt(kind: string, path: string): Node | undefined {
    return remember(this.#byPath, kind, () => byPlace(this.nodes(kind))).get(path)
  }

  /** The edges that one entry holds, in the order of its keys. */
  edgesIn(entry: Entry): readonly Edge[] {
    return remember(this.#edges, entry, () =>
      entry.fields.effective.flatMap(({ key }) => {
        const rule = lookUp(entry.kind.edges, key)
        if (!rule) return []
        const references = entry.items(key).flatMap((value) => referencesIn(value, rule))
        return references.map((reference) => this.#edge(entry, key, rule, reference))
      }),
    )
  }

  edgesFrom(node: Node, key?: string): Edge[] {
    return node.entries
      .flatMap((entry) => this.edgesIn(entry))
      .filter((edge) => key === undefined || edge.key === key)
  }

  edgesTo(node: Node, key?: string): Edge[] {
    const leadsHere = ({ edges = {} }: Kind): boolean =>
      Object.values(edges).some(({ to }) => toList(to).includes(node.kind.name))
    const incoming = remember(this.#incoming, node.kind, () =>
      groupBy(
        this.#edgesOf(leadsHere).flatMap((edge) => edge.targets.map((target) => ({ target, edge }))),
        ({ target }) => target,
      ),
    )
    return (incoming.get(node) ?? [])
      .map(({ edge }) => edge)
      .filter((edge) => key === undefined || edge.key === key)
  }

  /** The nodes that the edges under `key` lead to without doubt. */
  follow(node: Node, key: string): Node[] {
    return unique(this.edgesFrom(node, key).flatMap(({ target }) => target ?? []))
  }

  get edges(): Edge[] {
    return this.#edgesOf(({ edges }) => edges !== undefined)
  }

  #edgesOf(isWanted: (kind: Kind) => boolean): Edge[] {
    const holders = this.#repo.kinds.filter(isWanted).flatMap(({ name }) => this.#repo.entries(name))
    return holders.flatMap((entry) => this.edgesIn(entry))
  }

  #edge(entry: Entry, key: string, rule: EdgeRule, reference: Reference): Edge {
    const targets = (reference.isMalformed ? [] : toList(rule.to)).flatMap((kind) => {
      const fitting = rule.by
        ? placesNamed(entry, reference).flatMap((path) => this.nodeAt(kind, path) ?? [])
        : this.resolve(kind, reference.name, entry)
      return rule.by || fitting[0]?.kind.firstStandsForName ? fitting.slice(0, 1) : fitting
    })
    const target = targets.length === 1 ? targets[0] : undefined
    return { ...reference, entry, from: this.nodeOf(entry), key, rule, targets, target }
  }
}

function folderNodesOf(repo: Repository): { byPath: Map<string, Node>; byEntry: Map<Entry, Node> } {
  const nodes = repo.kinds.flatMap((kind) =>
    (kind.folders ?? []).flatMap((folder) =>
      repo.globFolders(folder.match).map((path): Node => {
        const found = folder.documents.map((file) => repo.entriesIn(`${path}/${file}`)[0])
        const entries = found.filter((entry) => entry !== undefined)
        const names = once(() =>
          unique([...(folder.names?.(path) ?? [basename(path)]), ...namesIn(kind, entries)]),
        )
        return {
          kind,
          path,
          folder,
          entries,
          main: found[0],
          // Most checks want a node's documents, and need not read them for this.
          get names() {
            return names()
          },
        }
      }),
    ),
  )
  return {
    byPath: new Map(nodes.map((node) => [node.path, node])),
    byEntry: new Map(nodes.flatMap((node) => node.entries.map((entry) => [entry, node]))),
  }
}

/** As written, sound or not: a faulty name is reported where it stands, and not again wherever it is used. */
export function namesIn({ id, aliases = [] }: Kind, entries: readonly Entry[]): string[] {
  const keys = id === undefined ? aliases : [id, ...aliases]
  return entries.flatMap((entry) => keys.flatMap((key) => entry.fields.text(key) ?? []))
}
