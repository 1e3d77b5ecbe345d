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
        const members = new Set(group)
        const next = new Map(
          group.map((node) => [node, graph.follow(node, key).filter((target) => members.has(target))]),
        )
        for (const node of group.filter(({ kind }) => kind.name === name)) {
          const loop = [node, ...(shortestWay(node, node, (from) => next.get(from) ?? []) ?? [])]
          const edge = graph.edgesFrom(node, key).find(({ target }) => target === loop[1])
          if (!edge) continue
          const { entry, value } = edge
          const related = loop.slice(0, -1).flatMap(({ main }) => main ?? [])
          const message = `${key} leads in a circle: ${describeLoop(loop)}; remove one of these edges`
          yield { fault: 'cycle', path: entry.path, entry, related, key, message, at: value, subject: key }
        }
      }
    }
  },
}

function describeLoop(loop: Node[]): string {
  const names = loop.slice(0, LONGEST_LOOP_SHOWN).map(describeNode)
  return [...names, ...(loop.length > names.length ? ['…'] : [])].join(' -> ')
}
