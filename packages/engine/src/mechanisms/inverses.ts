import type { Fix } from '../checks/check.ts'
import { appendItem, canEdit, setValue } from '../data/edit.ts'
import type { Entry } from '../model/entry.ts'
import { describeNode, type Edge, type Graph, type Node } from '../model/graph.ts'
import { labelOf } from '../model/kind.ts'
import { isRecord, toList } from '../util/collections.ts'
import { listOf, quote } from '../util/wording.ts'
import type { Mechanism } from './mechanism.ts'

/** The target of an edge with an inverse names its source back. The fault is the target's, under the edge's key. */
export const inverses: Mechanism = {
  faults: ['inverse'],
  appliesTo: ({ edges = {} }) => Object.values(edges).some(({ inverse }) => inverse !== undefined),
  *find(kind, { graph }) {
    for (const node of graph.nodes(kind.name)) {
      const seen = new Set<string>()
      for (const edge of graph.edgesFrom(node)) {
        const keys = toList(edge.rule.inverse)
        const [key] = keys
        const entry = edge.targets[0]?.main
        // What has no name cannot be named back.
        const name = edge.entry.fields.text(kind.id ?? '') ?? node.names[0]
        if (key === undefined || name === undefined || !entry || kind.edges?.[edge.key] !== edge.rule)
          continue
        const pair = [key, ...edge.targets.map(describeNode)].join('\0')
        if (seen.has(pair) || isAnswered(edge, node, graph)) continue
        seen.add(pair)
        yield {
          fault: 'inverse',
          path: entry.path,
          entry,
          edge,
          related: [edge.entry],
          key: edge.key,
          message: `${describeNode(node)} names this ${labelOf(entry.kind)} in ${edge.key}; add ${quote(name)} to ${listOf(keys, 'or')} here`,
          at: entry.at(key),
          subject: `${key} ${name}`,
          fix: edge.target ? addName(entry, key, name) : [],
        }
      }
    }
  },
}

/** Whether a node that the edge fits names `source` back, or may do so in a value that is unknown. */
const isAnswered = ({ targets, rule }: Edge, source: Node, graph: Graph): boolean =>
  targets.some((target) =>
    toList(rule.inverse).some((key) => {
      const back = graph.edgesFrom(target, key)
      return back.length === 0 ? !target.main?.knows(key) : back.some((edge) => edge.targets.includes(source))
    }),
  )

function addName({ kind, document, fields }: Entry, key: string, name: string): Fix[] {
  const { properties } = kind.schema?.root ?? {}
  const property = isRecord(properties) ? properties[key] : undefined
  const types = isRecord(property) ? toList(property.type) : []
  const holdsOne = types.length > 0 && !types.includes('array')
  const held = fields.get(key)?.value
  const holdsMapping = held?.type === 'mapping'
  if (kind.read || !canEdit(document) || holdsMapping || (holdsOne && fields.text(key) !== undefined))
    return []
  return [
    {
      title: `add ${name} to ${key}`,
      key,
      addsItem: held?.type === 'list' && held.items.length > 0,
      splices: () => (holdsOne ? setValue : appendItem)(document, key, name),
    },
  ]
}
