// The edges of the engine's graph, and those that link keys make in files that no kind governs.
import { edgeRuleOf, slugOf } from '@agency-lint/edit'
import {
  compareText,
  dangles,
  isWithin,
  lookUp,
  referencesIn,
  toList,
  type Document,
  type EdgeRule,
  type Repository,
} from '@agency-lint/engine'
import type { Vertex, Vertices } from './vertices.ts'

export interface Link {
  document: Document
  from: Vertex
  /** The slug of the file that has it, which in a companion file is not the name of `from`. */
  source: string
  key: string
  rule: EdgeRule
  /** The target as written. */
  written: string
  /** Several for a shared id. None if it dangles, or is only a plan. */
  targets: Vertex[]
  dangles: boolean
}

/** Ordered by key, then position. */
export function linksIn(repo: Repository, vertices: Vertices, document: Document): Link[] {
  const examples = repo.policy.conventions.flatMap((one) => one.examples ?? [])
  if (examples.some((folder) => isWithin(document.path, folder))) return []
  const links = [...declaredLinks(repo, vertices, document), ...looseLinks(repo, vertices, document)]
  return links.sort((a, b) => compareText(a.key, b.key))
}

function declaredLinks(repo: Repository, vertices: Vertices, document: Document): Link[] {
  const edges = repo.entriesIn(document.path).flatMap((entry) => repo.graph.edgesIn(entry))
  return edges.map((edge) => {
    const { entry, key, rule, value } = edge
    const from = vertices.sourceOf(document, entry)
    const source = (entry.span ? undefined : slugOf(repo, document)) ?? from.name
    const targets = edge.targets.flatMap((node) => vertices.of(node) ?? [])
    return { document, from, source, key, rule, written: value.text, targets, dangles: dangles(edge) }
  })
}

function looseLinks(repo: Repository, vertices: Vertices, document: Document): Link[] {
  const { fields, path } = document
  const entries = repo.entriesIn(path)
  return fields.effective.flatMap(({ key }) => {
    const rule = edgeRuleOf(repo, document, key)
    const wanted = rule && repo.kinds.find(({ name }) => toList(rule.to).includes(name))
    if (!wanted || entries.some(({ kind }) => lookUp(kind.edges, key))) return []
    const { resolvesWhen } = rule
    const isDue = !resolvesWhen || resolvesWhen.in.includes(fields.text(resolvesWhen.key) ?? '')
    const values = fields
      .items(key)
      .filter(({ text }) => !wanted.placeholder || !text.startsWith(wanted.placeholder))
      .flatMap((item) => referencesIn(item, rule))
    return values.map(({ name, value: { text: written } }) => {
      const from = vertices.sourceOf(document, entries[0])
      const targets = toList(rule.to)
        .flatMap((kind) => repo.graph.resolve(kind, name))
        .flatMap((node) => vertices.of(node) ?? [])
      const source = slugOf(repo, document) ?? from.name
      return { document, from, source, key, rule, written, targets, dangles: isDue && targets.length === 0 }
    })
  })
}
