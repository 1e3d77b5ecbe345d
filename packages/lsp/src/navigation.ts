// Definition, hover and references all start from one question: what does the cursor point at?
import {
  escapeMarkdown,
  fileFor,
  headingAt,
  labelOf,
  mentionsOf,
  resolverOf,
  type Document,
  type Entry,
  type Node,
  type Repository,
  type Span,
  type Url,
} from '@agency-lint/engine'

export interface Spot {
  path: string
  at?: Span
}

interface Target extends Spot {
  node?: Node
}

const covers = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end

/** Where the edge, mention or link at `offset` leads, and its own span. */
export function targetsAt(
  repo: Repository,
  document: Document,
  offset: number,
): { from: Span; targets: Target[] } | undefined {
  const edge = repo
    .entriesIn(document.path)
    .flatMap((entry) => repo.graph.edgesIn(entry))
    .find(({ value }) => covers(value, offset))
  if (edge)
    return {
      from: edge.value,
      targets: edge.targets.map((node) => ({ node, path: fileFor(repo, node.path), at: node.main?.span })),
    }

  const resolver = resolverOf(repo)
  const link = linksIn(repo, document).findLast(({ at }) => covers(at, offset))
  const target = link && resolver.resolve(document.path, link)
  if (!link || !target?.isFound) return mentionAt(repo, document, offset)
  const page = target.fragment ? resolver.pageOf(document.path, target) : undefined
  const at = page && headingAt(page.document, target.fragment ?? '', page.style)
  return { from: link.at, targets: [{ path: page?.path ?? fileFor(repo, target.path), at }] }
}

function mentionAt(repo: Repository, { path }: Document, offset: number): ReturnType<typeof targetsAt> {
  const mention = repo.kinds
    .flatMap((kind) => mentionsOf(kind, repo, path))
    .find(({ at }) => covers(at, offset))
  if (!mention?.targets[0]) return undefined
  return {
    from: mention.at,
    targets: mention.targets.map((node) => ({ node, path: fileFor(repo, node.path) })),
  }
}

/** With references, which lead where their definitions do. */
function linksIn(repo: Repository, document: Document): (Url & { at: Span })[] {
  const references = document.outline.links
    .filter(({ type }) => type.endsWith('Reference'))
    .map((at) => ({ url: at.url, type: 'definition' as const, at }))
  return [...resolverOf(repo).linksIn(document), ...references].sort((a, b) => a.at.start - b.at.start)
}

/** The edges, mentions and links that lead to what is at `offset`, or else to the document itself. */
export function referencesAt(repo: Repository, document: Document, offset: number): Spot[] {
  const targets: Target[] = targetsAt(repo, document, offset)?.targets ?? [{ path: document.path }]
  return targets.flatMap(({ path, node: named }) => {
    const around = repo
      .entriesIn(path)
      .filter(({ span }) => !span || (path === document.path && covers(span, offset)))
    const nodes = named ? [named] : around.flatMap((entry) => repo.graph.nodeOf(entry) ?? [])
    const paths = new Set([path, ...nodes.map((node) => node.path)])
    const edges = nodes
      .flatMap((node) => repo.graph.edgesTo(node))
      .map(({ entry, value }) => ({ path: entry.path, at: value }))
    const links = repo.markdown.flatMap((source) =>
      linksIn(repo, source)
        .filter((link) => paths.has(resolverOf(repo).resolve(source.path, link)?.path ?? ''))
        .map(({ at }) => ({ path: source.path, at })),
    )
    const mentions = repo.kinds
      .flatMap((kind) => mentionsOf(kind, repo))
      .filter((mention) => mention.targets.some((node) => nodes.includes(node)))
      .map((mention) => ({ path: mention.document.path, at: mention.at }))
    return [...edges, ...mentions, ...links]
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
