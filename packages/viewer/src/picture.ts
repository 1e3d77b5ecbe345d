// Turns a survey into what is drawn: a node for each vertex and for each missing target, with its findings.
import {
  basename,
  groupBy,
  isClosed,
  labelsOf,
  lookUp,
  quote,
  remember,
  selfAndAncestors,
  stateHolder,
  stateOf,
  toList,
  unique,
  type Finding,
  type Node,
  type Repository,
} from '@agency-lint/engine'
import { describeCycle } from './formats/text.ts'
import type { Link } from './links.ts'
import type { Picture, PictureEdge, PictureFinding, PictureNode, Remark } from './page/picture.ts'
import type { Survey } from './survey.ts'
import type { Vertex } from './vertices.ts'

export type Drawing = Omit<Picture, 'title' | 'focus'>

/** The first nodes are the survey's vertices, in their order. */
export function pictureOf(repo: Repository, survey: Survey, findings: readonly Finding[] = []): Drawing {
  const owned = groupBy(findings, ownerAmong(survey.vertices))
  const remarks = groupBy(remarksOf(survey), ([vertex]) => vertex)
  const nodes = survey.vertices.map((vertex): PictureNode => {
    const own = owned.get(vertex) ?? []
    return {
      ...describe(
        repo,
        vertex,
        own.some(({ concealed }) => concealed),
      ),
      remarks: [...new Map(remarks.get(vertex)?.map(([, remark]) => [remark.message, remark])).values()],
      findings: own.map(plain),
    }
  })

  const indexes = new Map<Vertex | string, number>(survey.vertices.map((vertex, index) => [vertex, index]))
  const absentTarget = ({ rule, written, dangles }: Link): number =>
    remember(indexes, `${String(rule.to)} ${String(dangles)} ${written}`, () => {
      const [kind, absent] = [labelsOf(rule.to, repo), dangles ? 'missing' : 'planned'] as const
      return (
        nodes.push({ label: written, kind, names: [], status: absent, absent, remarks: [], findings: [] }) - 1
      )
    })
  const faulty = new Set([...(survey.dangling ?? []), ...(survey.cycles ?? []).flatMap(({ links }) => links)])
  const isEcho = echoesAmong(repo, survey.links)
  const edges = survey.links.flatMap((link): PictureEdge[] => {
    const from = indexes.get(link.from) as number
    const edge = { from, key: link.key, isFaulty: faulty.has(link) }
    if (link.targets.length === 0) return [{ ...edge, to: absentTarget(link) }]
    return link.targets.map((to) => ({ ...edge, to: indexes.get(to) as number, isEcho: isEcho(link, to) }))
  })

  return {
    nodes,
    // Both documents of a workspace may state the same edge.
    edges: [...new Map(edges.map((edge) => [`${edge.from} ${edge.to} ${edge.key}`, edge])).values()],
    elsewhere: (owned.get(undefined) ?? []).map(plain),
  }
}

/** A file that holds a secret is not quoted. */
function describe(
  repo: Repository,
  { name, kind, path, node, slugs }: Vertex,
  isConcealed: boolean,
): Omit<PictureNode, 'remarks' | 'findings'> {
  const sources = node?.entries ?? toList(repo.document(path))
  const first = (...keys: string[]): string | undefined =>
    isConcealed
      ? undefined
      : sources.flatMap(({ fields }) => keys.flatMap((key) => fields.text(key) ?? []))[0]
  // An id alone says little, so its title goes with it.
  const hasOnlyAnId = node && !node.folder && slugs.length === 0 && name !== path
  const heading = (): string | undefined =>
    isConcealed || node?.main?.span ? undefined : node?.main?.document.outline.headings[0]?.text
  const title = hasOnlyAnId ? (first('title') ?? heading()) : undefined
  const state = node && stateHolder(node)?.fields.text(node.kind.lifecycle?.key ?? '')
  return {
    label: node?.folder ? basename(path) : title === undefined ? name : titled(basename(name), title),
    kind,
    kindName: node?.kind.name === kind ? undefined : node?.kind.name,
    names: unique([name, ...(node?.names ?? [])]),
    path,
    status: state ?? (node?.kind.lifecycle ? undefined : first('status')),
    summary: first('summary', 'description') ?? title,
    isClosed: node && hasEnded(node),
  }
}

/** A kind that names no closed states ends where no transition leads on. */
function hasEnded(node: Node): boolean {
  const { closed, transitions } = node.kind.lifecycle ?? {}
  const state = stateOf(node)
  return closed || !transitions || state === undefined ? isClosed(node) : !lookUp(transitions, state)?.length
}

/** Many titles start with their number already. */
const titled = (id: string, title: string): string => (/^\S*\d/.test(title) ? title : `${id} ${title}`)

const plain = ({ path, at, level, code, message }: Finding): PictureFinding => ({
  path,
  line: at?.line,
  level,
  code,
  message,
})

function* remarksOf({ cycles = [], dangling = [], orphans = [] }: Survey): Iterable<[Vertex, Remark]> {
  for (const cycle of cycles) {
    const message = describeCycle(cycle)
    for (const vertex of cycle.members) yield [vertex, { type: 'cycle', message }]
  }
  for (const { from, key, written } of dangling)
    yield [from, { type: 'dangling', message: `${key} names ${quote(written)}, which is missing` }]
  for (const { vertex } of orphans)
    yield [vertex, { type: 'orphan', message: 'no edge leads to it or from it' }]
}

/** A finding belongs to the vertex in whose file or folder it lies; where a file has several, to the row. */
function ownerAmong(vertices: readonly Vertex[]): (finding: Finding) => Vertex | undefined {
  const byPath = groupBy(vertices, ({ path }) => path)
  return ({ path, at }) => {
    const candidates = selfAndAncestors(path).flatMap((place) => byPath.get(place) ?? [])
    if (candidates.length < 2) return candidates[0]
    return candidates.find(({ node }) => {
      const span = node?.main?.span
      return !span || (at && span.start <= at.start && at.start < span.end)
    })
  }
}

/** Of two edges that are each other's inverse, the one whose key is declared later is the echo. */
function echoesAmong(repo: Repository, links: readonly Link[]): (link: Link, to: Vertex) => boolean {
  const keys = unique(repo.kinds.flatMap(({ edges = {} }) => Object.keys(edges)))
  const leaving = groupBy(links, ({ from }) => from)
  const answers = (a: Link, b: Link): boolean => toList(a.rule.inverse).includes(b.key)
  return (link, to) =>
    (leaving.get(to) ?? []).some(
      (other) =>
        keys.indexOf(other.key) < keys.indexOf(link.key) &&
        other.targets.includes(link.from) &&
        (answers(link, other) || answers(other, link)),
    )
}
