import {
  defineCheck,
  dirname,
  isWithin,
  linkedPath,
  unique,
  type Document,
  type Graph,
  type Link,
  type Node,
  type Repository,
} from '@agency-lint/engine/rules'
import { frontmatter, prompt } from '../examples.ts'
import { edgeAdvice } from './edge-advice.ts'
import { edgesFromTasks, isFilled, keysBetween } from './own-edges.ts'

const KINDS = ['task', 'prompt', 'research']

/** What lies in a provider's folder is one level further down, and takes no part. */
const takesPart = ({ kind, path, main, entries }: Node): boolean =>
  KINDS.includes(kind.name) &&
  dirname(dirname(path)) === '.' &&
  main !== undefined &&
  entries.every(({ problem }) => !problem)

const sourcesOf = ({ main, path }: Node, repo: Repository): Document[] =>
  unique([main?.path ?? '', `${path}/readme.md`]).flatMap((file) =>
    repo.isUnreadable(file) ? [] : (repo.document(file) ?? []),
  )

/** In the main document, and then in the readme. Images do not count. */
function firstLinkTo(
  target: Node,
  sources: Document[],
  repo: Repository,
): { path: string; link: Link } | undefined {
  for (const { path, outline } of sources) {
    const link = outline.links.find(
      ({ type, url }) =>
        (type === 'link' || type === 'linkReference') &&
        isWithin(linkedPath(repo, path, url) ?? '', target.path),
    )
    if (link) return { path, link }
  }
  return undefined
}

/** Whether `from` has an edge to `to`, or a key for it whose value is unknown. */
const mayName = (from: Node, to: Node, graph: Graph): boolean =>
  keysBetween(from.kind, to.kind).some(
    (key) =>
      from.entries.some((entry) => !entry.knows(key)) ||
      graph.edgesFrom(from, key).some(({ targets }) => targets.includes(to)),
  )

/** Only a task's keys hold lists. */
const hasRoom = ({ kind, entries }: Node, key: string): boolean =>
  kind.name === 'task' || !entries.some((entry) => isFilled(entry, key))

/** To any other task it is an input, for which there is no key. */
const isSpawnedResearch = (node: Node, repo: Repository): boolean =>
  edgesFromTasks(node, repo).some(({ key }) => key === 'task_spawns_research')

const paintTask = (prompts: string): Record<string, string> => ({
  'tasks/002-paint/task.md': `${frontmatter(`task_uses_prompts: [${prompts}]`, 'task_spawns_prompts: []')}\nRun [the prompt](../../prompts/colours/).\n`,
})

export default defineCheck({
  code: 'F.6',
  name: 'linkage/body-link-without-edge',
  tier: 'advisory',
  strictVariable: 'FM_AUDIT_GRAPH_STRICT',
  docs: {
    summary: 'A link between a task, a prompt and a workspace has an edge in the frontmatter to match.',
    details:
      'Queries and graphs read the frontmatter, and miss what only the prose says. ' +
      'The links of a folder’s main document and `readme.md` count, once for each target, and an edge in either direction answers them.\n\n' +
      'Links are free within one kind, from research to a task, to and from a provider’s folders, ' +
      'from a task to research that another task spawns, and where the one-value key for the edge is filled already.\n\n' +
      'The message says when the edge would be true. If the link is a mere mention, excuse the finding instead.',
    example: { given: prompt('colours'), failing: paintTask(''), passing: paintTask('colours') },
  },
  each: ({ repo }) => KINDS.flatMap((kind) => repo.graph.nodes(kind)).filter(takesPart),
  *judge(source, { repo }) {
    const sources = sourcesOf(source, repo)
    const linked = sources.flatMap(({ path, possibleUrls }) =>
      possibleUrls
        .flatMap(({ url }) => linkedPath(repo, path, url) ?? [])
        .map((to) => repo.graph.nodeAround(to)),
    )
    for (const target of new Set(linked)) {
      if (!target || target.kind === source.kind || !takesPart(target)) continue
      if (!keysBetween(source.kind, target.kind).some((key) => hasRoom(source, key))) continue
      if (mayName(source, target, repo.graph) || mayName(target, source, repo.graph)) continue
      if (source.kind.name === 'task' && isSpawnedResearch(target, repo)) continue
      const { path, link } = firstLinkTo(target, sources, repo) ?? {}
      if (!link) continue
      const [name = ''] = target.names
      yield {
        path,
        message: `body-link-without-frontmatter:${name}: the body links ${target.path}, but no edge joins the two; ${edgeAdvice(source, target, path)}`,
        at: link,
        subject: `${target.kind.name} ${name}`,
      }
    }
  },
})
