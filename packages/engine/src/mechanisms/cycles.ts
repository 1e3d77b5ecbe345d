import { describeNode, type Node } from '../model/graph.ts'
import { cycles as groupsOnCycles, shortestWay } from '../util/walks.ts'
import type { Mechanism } from './mechanism.ts'

const LONGEST_LOOP_SHOWN = 12

/** No node reaches itself through edges that are declared acyclic. Each member of a loop has the fault. */
export const cycles: Mechanism = {
  faults: ['cycle'],
  appliesTo: ({ edges = {} }) => Object.values(edges).some(({ acyclic }) => acyclic),
  *find({ name, edges = {} }, { graph }) {
    for (const key of Object.keys(edges).filter((candidate) => edges[candidate]?.acyclic)) {
      for (const group of groupsOnCycles(graph.nodes(name), (node) => graph.follow(node, key))) {
        for (const [node, loop] of loopsIn(group, (member) => graph.follow(member, key))) {
          const edge = graph.edgesFrom(node, key).find(({ target }) => target === loop[1])
          if (!edge || node.kind.name !== name) continue
          const { entry, value } = edge
          const related = loop
            .slice(0, -1)
            .map(({ main }) => main)
            .filter((main) => main !== undefined)
          const message = `${key} leads in a circle: ${describeLoop(loop)}; remove one of these edges`
          yield { fault: 'cycle', path: entry.path, entry, related, key, message, at: value, subject: key }
        }
      }
    }
  },
}

/** Each member of a group with a way from it back to itself. */
function* loopsIn(group: Node[], follow: (node: Node) => Node[]): Iterable<[Node, Node[]]> {
  const members = new Set(group)
  const next = new Map(group.map((node) => [node, follow(node).filter((target) => members.has(target))]))
  // A loop too long to be shown serves all its members, which spares a search from each.
  const longLoops = new Map<Node, Node[]>()
  for (const node of group) {
    const known = longLoops.get(node)
    const ring = known ?? shortestWay(node, node, (from) => next.get(from) ?? []) ?? []
    if (!known && ring.length > LONGEST_LOOP_SHOWN) for (const member of ring) longLoops.set(member, ring)
    const start = ring.indexOf(node)
    yield [node, ring.slice(start).concat(ring.slice(0, start + 1))]
  }
}

function describeLoop(loop: Node[]): string {
  const names = loop.slice(0, LONGEST_LOOP_SHOWN).map(describeNode)
  return [...names, ...(loop.length > names.length ? ['…'] : [])].join(' -> ')
}
