// The picture's data, joined up for the page.
import { colourAt, type Colour } from './palette.ts'
import type { Picture, PictureEdge, PictureFinding, PictureNode } from './picture.ts'

export interface Node extends PictureNode {
  /** Unique, and the same in the next page of this repository, so that an address can hold it. */
  id: string
  colour: Colour
  outgoing: Edge[]
  incoming: Edge[]
}

export interface Edge extends Omit<PictureEdge, 'from' | 'to'> {
  from: Node
  to: Node
}

export interface Model extends Pick<Picture, 'title' | 'elsewhere'> {
  nodes: Node[]
  byId: Map<string, Node>
  focus: Node | undefined
}

export function modelOf(picture: Picture): Model {
  const kinds = [...new Set(picture.nodes.map(({ kind }) => kind))]
  const byId = new Map<string, Node>()
  for (const node of picture.nodes) {
    const plain = encodeURI(`${node.kind}/${node.label}`.toWellFormed())
    const id = byId.has(plain) ? `${plain}~${byId.size}` : plain
    byId.set(id, { ...node, id, colour: colourAt(kinds.indexOf(node.kind)), outgoing: [], incoming: [] })
  }
  const nodes = [...byId.values()]
  for (const { from, to, ...rest } of picture.edges) {
    const edge = { ...rest, from: nodes[from] as Node, to: nodes[to] as Node }
    edge.from.outgoing.push(edge)
    edge.to.incoming.push(edge)
  }
  const { title, elsewhere, focus = -1 } = picture
  return { title, elsewhere, nodes, byId, focus: nodes[focus] }
}

export const neighboursOf = (node: Node): Set<Node> =>
  new Set(
    [...node.outgoing.map(({ to }) => to), ...node.incoming.map(({ from }) => from)].filter(
      (other) => other !== node,
    ),
  )

/** The edges among `nodes` that get an arrow. */
export function edgesAmong(nodes: readonly Node[]): Edge[] {
  const shown = new Set(nodes)
  return nodes.flatMap(({ outgoing }) => outgoing).filter(({ to, isEcho }) => !isEcho && shown.has(to))
}

interface Tally {
  level: 'ERROR' | 'WARN'
  count: number
}

/** How many errors and warnings there are, and the worst of them. */
export function tally(findings: readonly PictureFinding[]): Tally | undefined {
  const count = findings.filter(({ level }) => level !== 'INFO').length
  if (count === 0) return undefined
  return { level: findings.some(({ level }) => level === 'ERROR') ? 'ERROR' : 'WARN', count }
}

export const captionOf = ({ kind, status }: Node): string => (status ? `${kind} · ${status}` : kind)

/** The boxes show the kinds, so `task_uses_prompts` from a task to a prompt is "uses". */
export function wordsOf({ key, from, to }: Edge): string {
  const words = key.split('_')
  if (words.length > 1 && [from.kind, from.kindName].includes(words[0] ?? '')) words.shift()
  if (words.length > 1 && [to.kind, `${to.kind}s`].includes(words.at(-1) ?? '')) words.pop()
  return words.join(' ')
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`
