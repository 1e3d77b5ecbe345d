// Shows a scene with cytoscape, and answers the pointer.
import type createCytoscape from 'cytoscape'
import type { EventObjectNode } from 'cytoscape'
import { byId, element, fill } from './dom.ts'
import { captionOf, neighboursOf, type Model, type Node } from './model.ts'
import { arrow, bundled, shortened, type Shape } from './shapes.ts'
import { STYLE } from './style.ts'

/** The script before ours defines it. */
declare const cytoscape: typeof createCytoscape

const MARGIN = 20
const LARGEST_FIT = 1.15
/** Below this names cannot be read, and it is better to pan. */
const SMALLEST_FOCUS = 0.55

/** What it returns replaces the scene. */
export function setUpCanvas(model: Model, choose: (node: Node) => void): (scene: Shape[]) => void {
  const [container, tooltip] = [byId('canvas'), byId('tooltip')]
  const cy = cytoscape({
    container,
    style: STYLE,
    autoungrabify: true,
    autounselectify: true,
    boxSelectionEnabled: false,
    minZoom: 0.05,
    maxZoom: 3,
  })

  function fit(): void {
    cy.fit(undefined, MARGIN)
    const focus = cy.$('.focus')
    if (cy.zoom() > LARGEST_FIT) cy.zoom(LARGEST_FIT).center()
    if (cy.zoom() < SMALLEST_FOCUS && focus.nonempty()) cy.zoom(SMALLEST_FOCUS).center(focus)
  }

  function enter({ target }: EventObjectNode): void {
    const node = model.byId.get(target.id())
    if (!node) return
    container.style.cursor = 'pointer'
    const lines = [element('b', {}, node.label), captionOf(node), shortened(node.summary ?? '', 120)]
    fill(
      tooltip,
      lines.map((line) => element('p', {}, line)),
    )
    const [{ left, top }, { x2, y1 }] = [container.getBoundingClientRect(), target.renderedBoundingBox()]
    tooltip.hidden = false
    tooltip.style.left = `${Math.min(left + x2 + 10, innerWidth - tooltip.offsetWidth)}px`
    tooltip.style.top = `${Math.max(0, top + y1 - tooltip.offsetHeight)}px`
    if (target.hasClass('dot')) glimpse(node)
  }

  /** Dots have no arrows of their own until the pointer is on one. */
  function glimpse(node: Node): void {
    const isShown = ({ id }: Node): boolean => cy.hasElementWithId(id)
    for (const { id } of [node, ...neighboursOf(node)]) cy.getElementById(id).addClass('near')
    const edges = [...node.outgoing, ...node.incoming].filter(
      ({ from, to, isEcho }) => !isEcho && from !== to && isShown(from) && isShown(to),
    )
    cy.add(bundled(edges).map((bundle) => arrow(bundle, 'glimpse')))
  }

  function leave(): void {
    container.style.cursor = ''
    tooltip.hidden = true
    cy.remove('.glimpse')
    cy.$('.near').removeClass('near')
  }

  cy.on('mouseover', 'node', enter)
  cy.on('mouseout', 'node', leave)
  cy.on('tap', 'node', ({ target }: EventObjectNode) => {
    const node = model.byId.get(target.id())
    if (node) choose(node)
  })
  cy.on('resize', fit)
  container.addEventListener('mouseleave', leave)
  byId('fit').addEventListener('click', fit)

  return (scene) => {
    leave()
    cy.batch(() => {
      cy.elements().remove()
      cy.add(scene)
    })
    fit()
  }
}
