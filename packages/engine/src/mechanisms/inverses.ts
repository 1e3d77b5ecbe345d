import { appendItem, canEdit, setValue } from '../data/edit.ts'
import type { Fix } from '../checks/check.ts'
import type { Entry } from '../model/entry.ts'
import { describeNode, type Edge, type Node } from '../model/graph.ts'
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
        const answers = (target: Node): boolean =>
          keys.some((back) => !target.main?.knows(back) && graph.edgesFrom(target, back).length === 0) ||
          keys.some((back) => graph.edgesFrom(target, back).some(({ targets }) => targets.includes(node)))
        const [target] = edge.targets
        const entry = target?.main
        if (key === undefined || !entry || kind.edges?.[edge.key] !== edge.rule || edge.targets.some(answers))
          continue

        const subject = `${key} ${describeNode(node)}`
        if (seen.has(`${subject} ${describeNode(target)}`)) continue
        seen.add(`${subject} ${describeNode(target)}`)
        const name = nameFor(edge, node)
        const message = `${describeNode(node)} names this ${entry.kind.label ?? entry.kind.name} in ${edge.key}; add ${quote(name)} to ${listOf(keys, 'or')} here`
        const fix = edge.target ? addName(entry, key, name) : []
        yield {
          fault: 'inverse',
          path: entry.path,
          entry,
          related: [edge.entry],
          key: edge.key,
          message,
          at: entry.at(key),
          subject,
          fix,
        }
      }
    }
  },
}

const nameFor = ({ entry }: Edge, node: Node): string =>
  entry.fields.text(node.kind.id ?? '') ?? node.names[0] ?? node.path

function addName({ kind, document, fields }: Entry, key: string, name: string): Fix[] {
  const { properties } = kind.schema?.root ?? {}
  const property = isRecord(properties) ? properties[key] : undefined
  const holdsOne = isRecord(property) && property.type === 'string'
  if (kind.read || !canEdit(document) || (holdsOne && fields.text(key) !== undefined)) return []
  return [
    {
      title: `add ${name} to ${key}`,
      key,
      splices: () => (holdsOne ? setValue : appendItem)(document, key, name),
    },
  ]
}
