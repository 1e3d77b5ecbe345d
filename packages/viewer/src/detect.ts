// What is wrong with a graph as a whole.
import {
  compareText,
  cycles,
  groupBy,
  shortestWay,
  toList,
  unique,
  type Document,
  type Kind,
} from '@agency-lint/engine'
import type { Link } from './links.ts'
import type { Vertex } from './vertices.ts'

export interface Cycle {
  /** The shortest loop from the member that sorts first, without the repeat. */
  loop: Vertex[]
  /** All that reach each other. */
  members: Vertex[]
  /** Every link that joins two of them in this way. */
  links: Link[]
}

export interface Orphan {
  vertex: Vertex
  name: string
  document: Document
}

interface Step {
  from: Vertex
  to: Vertex
  link: Link
}

const byName = (a: { name: string }, b: { name: string }): number => compareText(a.name, b.name)

/** Each acyclic key is followed by itself, and with it its inverse, backwards. */
export function findCycles(kinds: readonly Kind[], links: readonly Link[]): Cycle[] {
  const byKey = groupBy(links, ({ key }) => key)
  // A name that fits several nodes is not followed, and a companion file does not speak for its folder.
  const stepsBy = (key: string): Step[] =>
    (byKey.get(key) ?? []).flatMap((link) => {
      const { from, targets, document } = link
      const isOwn = from.node?.entries.some((entry) => entry.document === document)
      return isOwn && targets.length === 1 ? targets.map((to) => ({ from, to, link })) : []
    })

  const found = kinds.flatMap((kind) =>
    Object.entries(kind.edges ?? {})
      .filter(([, { acyclic, to }]) => toList(to).includes(kind.name) && acyclic)
      .flatMap(([key, { inverse }]) => {
        const backwards = toList(inverse)
          .filter((other) => other !== key)
          .flatMap(stepsBy)
          .map(({ from, to, link }) => ({ from: to, to: from, link }))
        return cyclesAmong([...stepsBy(key), ...backwards].filter(({ from }) => from.node?.kind === kind))
      }),
  )
  const names = ({ loop }: Cycle): string => loop.map(({ name }) => name).join('\0')
  return found.sort((a, b) => compareText(names(a), names(b)))
}

function cyclesAmong(steps: readonly Step[]): Cycle[] {
  const leaving = groupBy(
    steps.toSorted((a, b) => byName(a.to, b.to)),
    ({ from }) => from,
  )
  const stepsFrom = (vertex: Vertex): Step[] => leaving.get(vertex) ?? []
  return cycles([...leaving.keys()], (vertex) => stepsFrom(vertex).map(({ to }) => to)).map((group) => {
    const members = new Set(group.sort(byName))
    const inside = (vertex: Vertex): Step[] => stepsFrom(vertex).filter(({ to }) => members.has(to))
    const first = group[0] as Vertex
    const way = shortestWay(first, first, (vertex) => inside(vertex).map(({ to }) => to)) ?? []
    const links = unique(group.flatMap(inside).map(({ link }) => link))
    return { loop: [first, ...way.slice(0, -1)], members: group, links }
  })
}

export const findDangling = (links: readonly Link[]): Link[] =>
  links
    .filter(({ dangles }) => dangles)
    .sort(
      (a, b) =>
        compareText(a.source, b.source) || compareText(a.key, b.key) || compareText(a.written, b.written),
    )

export function findOrphans(vertices: readonly Vertex[], links: readonly Link[]): Orphan[] {
  const joined = new Set(links.flatMap(({ from, targets }) => [from, ...targets]))
  const orphans = vertices.flatMap((vertex) => {
    const document = vertex.node?.kind.needsAnEdge ? vertex.node.main?.document : undefined
    const name = document?.fields.text('slug')
    return document && name !== undefined && !joined.has(vertex) ? { vertex, name, document } : []
  })
  return orphans.sort(byName)
}
