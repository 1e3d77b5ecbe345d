// Every node by name, and every arrow: the overview of a small graph.
import { layOut, type Point } from '../layers.ts'
import { edgesAmong, type Node } from '../model.ts'
import { arrow, bent, box, BOX, bundled, type Shape } from '../shapes.ts'

const MOST = { nodes: 60, arrows: 60, width: 1400, height: 1300 }

/** `undefined` where it would be too much to read. */
export function wholeScene(nodes: readonly Node[]): Shape[] | undefined {
  const bundles = bundled(edgesAmong(nodes))
  if (nodes.length > MOST.nodes || bundles.length > MOST.arrows) return undefined
  const { centres, bends, width, height } = layOut(
    nodes.map(() => BOX),
    bundles.map(([{ from, to }]) => ({ from: nodes.indexOf(from), to: nodes.indexOf(to) })),
  )
  if (width > MOST.width || height > MOST.height) return undefined
  const at = (node: Node): Point => centres[nodes.indexOf(node)] as Point
  return [
    ...nodes.flatMap((node) => box(node, at(node))),
    ...bundles.map((bundle, index) =>
      bent(arrow(bundle), at(bundle[0].from), bends[index] ?? [], at(bundle[0].to)),
    ),
  ]
}
