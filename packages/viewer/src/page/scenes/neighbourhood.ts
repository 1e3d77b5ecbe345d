// One node in the middle, with what names it on the left and what it leads to on the right.
import { captionOf, neighboursOf, wordsOf, type Edge, type Node } from '../model.ts'
import { arrow, box, BOX, bundled, type Bundle, type Shape } from '../shapes.ts'

const STEP = { x: BOX.width + 160, y: BOX.height + 18 }

export function neighbourhoodScene(focus: Node): Shape[] {
  const edges = [...new Set([...focus.outgoing, ...focus.incoming])].filter(({ isEcho }) => !isEcho)
  const otherEnd = ({ from, to }: Edge): Node => (from === focus ? to : from)
  const branches = edges.filter(({ from, to }) => from !== to)
  // Outgoing edges come first, so a neighbour that is joined both ways stands on the right.
  const bundles = [...Map.groupBy(branches, otherEnd).values()] as [Edge, ...Edge[]][]

  const column = (side: 'left' | 'right', members: readonly Bundle[]): Shape[] =>
    members.flatMap((bundle, row) => {
      const node = otherEnd(bundle[0])
      const further = neighboursOf(node).size - 1
      const caption = further > 0 ? `${captionOf(node)} · +${further}` : captionOf(node)
      const at = { x: side === 'left' ? -STEP.x : STEP.x, y: (row - (members.length - 1) / 2) * STEP.y }
      const words = bundle.map((edge) => (edge.from === bundle[0].from ? '' : '← ') + wordsOf(edge))
      return [...box(node, at, { caption }), arrow(bundle, side, { label: words.join('\n') })]
    })
  return [
    ...box(focus, { x: 0, y: 0 }, { isFocus: true }),
    ...column(
      'left',
      bundles.filter(([{ to }]) => to === focus),
    ),
    ...column(
      'right',
      bundles.filter(([{ from }]) => from === focus),
    ),
    ...bundled(edges.filter(({ from, to }) => from === to)).map((loop) => arrow(loop)),
  ]
}
