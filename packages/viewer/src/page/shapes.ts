// The parts that scenes are made of, as cytoscape's elements. `style.ts` says how each class looks.
import type { ElementDefinition } from 'cytoscape'
import type { Point, Size } from './layers.ts'
import { captionOf, tally, wordsOf, type Edge, type Node } from './model.ts'

export type Shape = ElementDefinition

export const BOX: Size = { width: 184, height: 56 }
const LINE_LENGTH = 23

export const shortened = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1).toWellFormed()}…` : text

/** At most two lines, parted after a hyphen, slash or space where there is one. */
function wrapped(label: string): string {
  if (label.length <= LINE_LENGTH) return label
  const first = /^.{8,}[-/ ]/.exec(label.slice(0, LINE_LENGTH))?.[0] ?? label.slice(0, LINE_LENGTH)
  return `${first}\n${shortened(label.slice(first.length), LINE_LENGTH)}`
}

/** Something to look at only: the pointer passes through it. */
export const decoration = (classes: string, position: Point, data: object): Shape => ({
  group: 'nodes',
  classes: `decoration ${classes}`,
  position,
  data: { label: '', ...data },
})

export const nodeShape = (node: Node, classes: string, position: Point): Shape => ({
  group: 'nodes',
  classes: `${classes} ${node.absent ?? (node.isClosed ? 'closed' : '')}`,
  position: { ...position },
  data: { id: node.id, label: wrapped(node.label), ...node.colour },
})

export function box(
  node: Node,
  { x, y }: Point,
  { isFocus = false, caption = captionOf(node) } = {},
): Shape[] {
  const found = tally(node.findings)
  const corner = { x: x + BOX.width / 2 - 5, y: y - BOX.height / 2 + 2 }
  return [
    nodeShape(node, isFocus ? 'box focus' : 'box', { x, y }),
    decoration('caption', { x, y: y + 17 }, { label: shortened(caption, 32) }),
    ...(found ? [decoration(`count ${found.level}`, corner, { label: String(found.count) })] : []),
  ]
}

/** The edges that one arrow stands for. */
export type Bundle = readonly [Edge, ...Edge[]]

/** One bundle for each pair of ends and direction. */
export const bundled = (edges: readonly Edge[], endOf: (node: Node) => string = ({ id }) => id): Bundle[] =>
  [...Map.groupBy(edges, ({ from, to }) => JSON.stringify([endOf(from), endOf(to)])).values()] as [
    Edge,
    ...Edge[],
  ][]

export function arrow(bundle: Bundle, classes = '', data: object = {}): Shape {
  const [{ from, to }] = bundle
  const looks = [bundle.some(({ isFaulty }) => isFaulty) ? 'faulty' : '', to.absent ? 'unmet' : '']
  return {
    group: 'edges',
    classes: [classes, ...looks].join(' '),
    data: { source: from.id, target: to.id, label: bundle.map(wordsOf).join('\n'), ...data },
  }
}

/** Cytoscape takes a bend as a share of the way along the straight line, and a distance from it. */
export function bent(shape: Shape, from: Point, bends: readonly Point[], to: Point): Shape {
  if (bends.length === 0) return shape
  const [dx, dy] = [to.x - from.x, to.y - from.y]
  const length = Math.hypot(dx, dy)
  const weights = bends.map(({ x, y }) => ((x - from.x) * dx + (y - from.y) * dy) / length ** 2)
  const distances = bends.map(({ x, y }) => ((y - from.y) * dx - (x - from.x) * dy) / length)
  return { ...shape, data: { ...shape.data, weights, distances } }
}
