// The things that a graph joins, and the one name by which each is printed.
import { ownDocuments, slugOf } from '@agency-lint/edit'
import {
  claimantsOf,
  groupBy,
  labelOf,
  remember,
  unique,
  type Document,
  type Entry,
  type Kind,
  type Node,
  type Repository,
} from '@agency-lint/engine'

/** A node of the engine's graph, or a file of no such kind that has an edge. */
export interface Vertex {
  /** Its slug, or without one its id. A task, a prompt and research may share it. */
  name: string
  /** The label of its kind. */
  kind: string
  path: string
  node: Node | undefined
  /** Those of the node's documents. */
  slugs: string[]
}

/** The kinds whose entries are vertices even without an edge. The others are indexes, logs and the like. */
export function drawnKinds(repo: Repository): Kind[] {
  const named = new Set(repo.kinds.flatMap(({ edges = {} }) => Object.values(edges).flatMap(({ to }) => to)))
  const own = ownDocuments(repo)
  return repo.kinds.filter(
    (kind) => named.has(kind.name) || (!kind.read && repo.documentsOf(kind).some((file) => own.has(file))),
  )
}

export class Vertices {
  readonly #repo: Repository
  readonly #declared: Vertex[]
  readonly #ofNode = new Map<Node, Vertex>()
  readonly #ofFile = new Map<Document, Vertex>()

  constructor(repo: Repository) {
    this.#repo = repo
    const nodes = drawnKinds(repo).flatMap(({ name }) => repo.graph.nodes(name))
    for (const [name, namesakes] of groupBy(nodes, (node) => nameOf(repo, node))) {
      const byRealm = groupBy(namesakes, realmOf)
      for (const node of namesakes) {
        // Where no check minds a shared id, the entries that share it describe one thing.
        const mayShare = claimantsOf(repo, node.kind, 'duplicate').length === 0
        const twin = mayShare ? this.of(byRealm.get(realmOf(node))?.[0]) : undefined
        const slugs = slugsOf(repo, node)
        const isAmbiguous = byRealm.size > 1 && !node.folder && slugs.length === 0
        const qualified = isAmbiguous ? `${realmOf(node)}:${name}` : name
        this.#ofNode.set(
          node,
          twin ?? { name: qualified, kind: labelOf(node.kind), path: node.path, node, slugs },
        )
      }
    }
    this.#declared = unique(nodes.flatMap((node) => this.of(node) ?? []))
  }

  /** By kind, then path. A file that is no node is among them once it has been asked for. */
  get all(): Vertex[] {
    return [...this.#declared, ...this.#ofFile.values()]
  }

  of(node: Node | undefined): Vertex | undefined {
    return node && this.#ofNode.get(node)
  }

  /** What an edge leads from: its entry's node, else the node in whose folder the file lies, else the file. */
  sourceOf(document: Document, entry?: Entry): Vertex {
    const { graph } = this.#repo
    const { path } = document
    return (
      this.of(entry && graph.nodeOf(entry)) ??
      this.of(graph.nodeAround(path)) ??
      remember(this.#ofFile, document, () => ({
        name: slugOf(this.#repo, document) ?? path,
        kind: 'file',
        path,
        node: undefined,
        slugs: [],
      }))
    )
  }
}

/** Those of its documents, main one first. A row has none of its own. */
const slugsOf = (repo: Repository, { entries }: Node): string[] =>
  entries.flatMap(({ span, document }) => (span ? [] : (slugOf(repo, document) ?? [])))

function nameOf(repo: Repository, node: Node): string {
  const [slugs, [first]] = [slugsOf(repo, node), node.names]
  return slugs.find((slug) => node.folder && slug === first) ?? slugs[0] ?? first ?? node.path
}

/** An id is unique only within its kind and scope. */
const realmOf = ({ kind, main }: Node): string => (kind.scope && main ? main.scope : labelOf(kind))
