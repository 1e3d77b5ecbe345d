// The search box and the filters, and the nodes that pass them.
import { byId, element, fill, inColourOf } from './dom.ts'
import { tally, type Node } from './model.ts'
import type { Remark } from './picture.ts'

const remarked = (wanted: Remark['type']) => (node: Node) => node.remarks.some(({ type }) => type === wanted)

const TROUBLES: readonly (readonly [string, (node: Node) => boolean])[] = [
  ['All nodes', () => true],
  ['With findings', ({ findings, remarks }) => findings.length + remarks.length > 0],
  ['With errors', ({ findings }) => tally(findings)?.level === 'ERROR'],
  ['In a cycle', remarked('cycle')],
  ['Dangling', (node) => remarked('dangling')(node) || node.absent === 'missing'],
  ['Orphans', remarked('orphan')],
]

const textOf = ({ label, names, path, summary }: Node): string =>
  [label, ...names, path, summary].join('\n').toLowerCase()

/** Sets the controls up. What it returns gives the nodes that pass, those whose label matches first. */
export function setUpFilters(nodes: readonly Node[]): () => Node[] {
  const search = byId('search') as HTMLInputElement
  const status = byId('status') as HTMLSelectElement
  const trouble = byId('trouble') as HTMLSelectElement

  const boxes = new Map<string, HTMLInputElement>()
  const labels = [...Map.groupBy(nodes, ({ kind }) => kind)].map(([kind, members]) => {
    const box = element('input', { type: 'checkbox', checked: true })
    boxes.set(kind, box)
    const count = element('small', {}, String(members.length))
    return inColourOf(members[0] as Node, element('label', {}, box, kind, count))
  })
  fill(byId('kinds'), labels)
  const statuses = [...new Set(nodes.flatMap((node) => node.status ?? []))].sort((a, b) => a.localeCompare(b))
  fill(
    status,
    new Option('Any status', ''),
    statuses.map((name) => new Option(name, name)),
  )
  fill(
    trouble,
    TROUBLES.map(([name, test]) => element('option', { disabled: !nodes.some(test) }, name)),
  )

  return () => {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean)
    const fits = (text: string): boolean => words.every((word) => text.includes(word))
    const rank = ({ label }: Node): number => (fits(label.toLowerCase()) ? 0 : 1)
    return nodes
      .filter((node) => boxes.get(node.kind)?.checked && (!status.value || node.status === status.value))
      .filter((node) => (TROUBLES[trouble.selectedIndex]?.[1](node) ?? true) && fits(textOf(node)))
      .sort((a, b) => rank(a) - rank(b))
  }
}
