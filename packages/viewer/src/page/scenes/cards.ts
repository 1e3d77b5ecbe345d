// The overview of a large graph: a card for each kind, a dot for each node, and one arrow for each pair of kinds.
import { layOut, type Point, type Size } from '../layers.ts'
import { counted, edgesAmong, tally, type Node } from '../model.ts'
import { bent, bundled, decoration, nodeShape, shortened, type Shape } from '../shapes.ts'

const PITCH = 19
const PADDING = 14
const TITLE_HEIGHT = 28
const STATUS_WIDTH = 104
const BETWEEN_STATUSES = 5
const FEWEST_COLUMNS = 10

interface Card extends Size {
  kind: string
  /** Its shapes, around a given centre. */
  draw: (centre: Point) => Shape[]
}

/** No node's id holds a space. */
const cardId = (kind: string): string => `kind ${kind}`

export function cardsScene(nodes: readonly Node[]): Shape[] {
  const cards = [...Map.groupBy(nodes, ({ kind }) => kind)].map(([kind, members]) => cardOf(kind, members))
  const indexOf = (node: Node): number => cards.findIndex(({ kind }) => kind === node.kind)
  const across = edgesAmong(nodes).filter(({ from, to }) => from.kind !== to.kind)
  const bundles = bundled(across, ({ kind }) => kind).sort((a, b) => b.length - a.length)
  const { centres, bends } = layOut(
    cards,
    bundles.map(([{ from, to }]) => ({ from: indexOf(from), to: indexOf(to) })),
  )
  const at = (node: Node): Point => centres[indexOf(node)] as Point
  return [
    ...cards.flatMap((card, index) => card.draw(centres[index] as Point)),
    ...bundles.map(({ 0: { from, to }, length }, index) => {
      const ends = { source: cardId(from.kind), target: cardId(to.kind) }
      const data = { ...ends, label: counted(length, 'edge'), width: 1 + Math.log2(length) / 2 }
      return bent({ group: 'edges', classes: 'bundle', data }, at(from), bends[index] ?? [], at(to))
    }),
  ]
}

function cardOf(kind: string, members: readonly Node[]): Card {
  const stage = ({ absent, isClosed }: Node): number => (absent ? 2 : isClosed ? 1 : 0)
  const statuses = Map.groupBy(
    members.toSorted((a, b) => stage(a) - stage(b)),
    ({ status }) => status,
  )
  const columns = Math.max(FEWEST_COLUMNS, Math.ceil(Math.sqrt(members.length * 4)))
  const left = PADDING + (members.some(({ status }) => status) ? STATUS_WIDTH : 0)
  let top = PADDING + TITLE_HEIGHT
  const blocks = [...statuses].map(([status, group]) => {
    const block = { status, group, top }
    top += Math.ceil(group.length / columns) * PITCH + BETWEEN_STATUSES
    return block
  })
  const size = { width: left + columns * PITCH + PADDING, height: top - BETWEEN_STATUSES + PADDING }
  const inside = edgesAmong(members).length
  const note = counted(members.length, 'node') + (inside > 0 ? `, ${counted(inside, 'edge')} among them` : '')

  const draw = (centre: Point): Shape[] => {
    const at = (x: number, y: number): Point => ({
      x: centre.x - size.width / 2 + x,
      y: centre.y - size.height / 2 + y,
    })
    return [
      decoration('card', { ...centre }, { id: cardId(kind), ...size }),
      decoration('text title', at(PADDING, PADDING + 7), {
        label: shortened(kind, 20),
        ...members[0]?.colour,
      }),
      decoration('text note', at(size.width - PADDING, PADDING + 8), { label: note }),
      ...blocks.flatMap(({ status, group, top }) => [
        ...(status
          ? [
              decoration('text', at(PADDING, top + PITCH / 2), {
                label: `${shortened(status, 12)}  ${group.length}`,
              }),
            ]
          : []),
        ...group.flatMap((node, index) =>
          dot(
            node,
            at(left + ((index % columns) + 0.5) * PITCH, top + (Math.floor(index / columns) + 0.5) * PITCH),
          ),
        ),
      ]),
    ]
  }
  return { kind, ...size, draw }
}

function dot(node: Node, { x, y }: Point): Shape[] {
  const level = tally(node.findings)?.level
  const mark = level && decoration(`mark ${level}`, { x: x + 5, y: y - 5 }, {})
  return [nodeShape(node, 'dot', { x, y }), ...(mark ? [mark] : [])]
}
