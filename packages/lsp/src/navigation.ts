// Definition, hover and references all start from one question: what does the cursor point at?
import {
  escapeMarkdown,
  fileFor,
  headingAnchors,
  labelOf,
  resolveUrl,
  type Document,
  type Entry,
  type Node,
  type Repository,
  type Span,
} from '@agency-lint/engine'

export interface Spot {
  path: string
  at?: Span
}

interface Target extends Spot {
  node?: Node
}

const holds = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end

/** Where the edge or link at `offset` leads, and its own span. */
export function targetsAt(
  repo: Repository,
  document: Document,
  offset: number,
): { from: Span; targets: Target[] } | undefined {
  const edge = repo
    .entriesIn(document.path)
    .flatMap((entry) => repo.graph.edgesIn(entry))
    .find(({ value }) => holds(value, offset))
  if (edge)
    return {
      from: edge.value,
      targets: edge.targets.map((node) => ({ node, path: fileFor(repo, node.path), at: node.main?.span })),
    }

  const link = document.outline.links.findLast((candidate) => holds(candidate, offset))
  const destination = link && resolveUrl(document.path, link.url)
  if (!link || !destination || !repo.has(destination.path)) return undefined
  const { path, fragment } = destination
  const outline = fragment ? repo.document(path)?.outline : undefined
  const at =
    outline &&
    headingAnchors(outline).find(({ anchors }) => anchors.includes(fragment?.toLowerCase() ?? ''))?.heading
  return { from: link, targets: [{ path: fileFor(repo, path), at }] }
}

/** The edges and links that lead to what is at `offset`, or else to the document itself. */
export function referencesAt(repo: Repository, document: Document, offset: number): Spot[] {
  const targets: Target[] = targetsAt(repo, document, offset)?.targets ?? [{ path: document.path }]
  return targets.flatMap(({ path, node: named }) => {
    const around = repo
      .entriesIn(path)
      .filter(({ span }) => !span || (path === document.path && holds(span, offset)))
    const nodes = named ? [named] : around.flatMap((entry) => repo.graph.nodeOf(entry) ?? [])
    const paths = new Set([path, ...nodes.map((node) => node.path)])
    const edges = nodes
      .flatMap((node) => repo.graph.edgesTo(node))
      .map(({ entry, value }) => ({ path: entry.path, at: value }))
    const links = repo.markdown.flatMap((source) =>
      source.outline.links
        .filter(({ url }) => paths.has(resolveUrl(source.path, url)?.path ?? ''))
        .map((at) => ({ path: source.path, at })),
    )
    return [...edges, ...links]
  })
}

export function summaryOf(document: Document, entry?: Entry): string | undefined {
  const { fields } = entry ?? document
  const stated = ['summary', 'description', 'title'].map((key) => fields.text(key)).find(Boolean)
  return stated ?? document.outline.headings[0]?.text
}

/** Markdown. */
export function describe(repo: Repository, { path, node }: Target): string {
  const entry = node?.main ?? repo.entriesIn(path).find(({ span }) => !span)
  const document = repo.document(path)
  const facts = [entry && labelOf(entry.kind), entry?.state].filter((fact) => fact !== undefined)
  const summary =
    document && (entry ?? document.format === 'markdown') ? summaryOf(document, entry) : undefined
  const title = `**${escapeMarkdown(path)}**${facts.length > 0 ? ` (${escapeMarkdown(facts.join(', '))})` : ''}`
  return summary ? `${title}\n\n${escapeMarkdown(summary)}` : title
}
