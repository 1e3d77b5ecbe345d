import type { Fix } from '../checks/check.ts'
import { appendItem, canEdit, setValue } from '../data/edit.ts'
import { setLabel } from '../markdown/edit-labels.ts'
import type { Entry } from '../model/entry.ts'
import { describeNode, type Edge, type Graph, type Node } from '../model/graph.ts'
import { labelOf, type EdgeRule } from '../model/kind.ts'
import { hasLabels } from '../model/metadata.ts'
import { firstGroup } from '../model/references.ts'
import { isRecord, lookUp, toList } from '../util/collections.ts'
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
        const name = entry && nameFor(node, edge, lookUp(entry.kind.edges, key ?? ''))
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

/** The source of `edge`, as a value under the rule `back`. Around an id go the words that `edge` has around its own. */
function nameFor(source: Node, edge: Edge, back: EdgeRule | undefined): string | undefined {
  const name = back?.by ? source.path : (edge.entry.fields.text(source.kind.id ?? '') ?? source.names[0])
  if (name === undefined || !back?.match) return name
  const worded = edge.value.text.replace(edge.name, () => name)
  return firstGroup(back.match.exec(worded))?.text === name ? worded : name
}

function addName({ kind, document, fields }: Entry, key: string, name: string): Fix[] {
  const { split, match } = lookUp(kind.edges, key) ?? {}
  const { properties } = kind.schema?.root ?? {}
  const property = isRecord(properties) ? properties[key] : undefined
  const types = isRecord(property) ? toList(property.type) : []
  const isLabel = hasLabels(kind, document)
  const [held, old] = [fields.get(key)?.value, fields.text(key)]
  const isJoined = split !== undefined && held?.type !== 'list' && !types.includes('array')
  const holdsOne = isLabel || isJoined || (types.length > 0 && !types.includes('array'))
  // Links and marks in a labelled line would be lost if its text were written anew.
  const isWritable = isLabel
    ? !held || (held.type === 'scalar' && held.end - held.start === held.text.length)
    : canEdit(document) && held?.type !== 'mapping' && !kind.read && kind.metadata !== 'none'
  if (!isWritable || match?.test(name) === false || (holdsOne && !isJoined && old !== undefined)) return []
  const value = isJoined && old !== undefined ? `${old}${split.trim()} ${name}` : name
  const write = isLabel ? setLabel : holdsOne ? setValue : appendItem
  const addsItem = held?.type === 'list' && held.items.length > 0
  return [{ title: `add ${name} to ${key}`, key, addsItem, splices: () => write(document, key, value) }]
}
