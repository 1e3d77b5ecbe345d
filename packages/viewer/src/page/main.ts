// The page's script. The address says which node is in focus, so that links and the back button work.
import { setUpCanvas } from './canvas.ts'
import { byId, fill, nodeItem } from './dom.ts'
import { setUpFilters } from './filters.ts'
import { counted, modelOf, neighboursOf, type Node } from './model.ts'
import { AMBER, RED } from './palette.ts'
import { nodePanel, overviewPanel } from './panel.ts'
import type { Picture } from './picture.ts'
import { cardsScene } from './scenes/cards.ts'
import { neighbourhoodScene } from './scenes/neighbourhood.ts'
import { wholeScene } from './scenes/whole.ts'

const model = modelOf(JSON.parse(byId('picture').textContent) as Picture)
const matches = setUpFilters(model.nodes)
const choose = ({ id }: Node): void => location.assign(`#${id}`)
const draw = setUpCanvas(model, choose)
const inFocus = (): Node | undefined => model.byId.get(location.hash.slice(1))

function render(): void {
  const [nodes, focus] = [matches(), inFocus()]
  const count = counted(model.nodes.length, 'node')
  fill(byId('count'), nodes.length < model.nodes.length ? `${nodes.length} of ${count}` : count)
  listMatches(nodes, focus)
  byId('overview').hidden = !focus
  fill(byId('panel'), focus ? nodePanel(focus) : overviewPanel(model, nodes))
  byId('panel').scrollTop = 0
  fill(byId('hint'), focus ? showFocus(focus) : showOverview(nodes))
}

function listMatches(nodes: readonly Node[], focus: Node | undefined): void {
  const list = byId('matches')
  const hadKeyboard = list.contains(document.activeElement)
  fill(
    list,
    nodes.map((node) => nodeItem(node, { isCurrent: node === focus })),
  )
  const current = list.querySelector<HTMLElement>('[aria-current]')
  if (current) current.scrollIntoView({ block: 'nearest' })
  else list.scrollTop = 0
  if (hadKeyboard) current?.focus()
}

/** Returns the hint that goes with the scene, as does the next. */
function showFocus(focus: Node): string {
  draw(neighbourhoodScene(focus))
  return neighboursOf(focus).size > 0
    ? 'Click a neighbour to move on; +N counts its other neighbours.'
    : 'No edge joins it to another node.'
}

function showOverview(matching: readonly Node[]): string {
  // In the model's order, so that the picture keeps still while one types.
  const shown = new Set(matching)
  const nodes = model.nodes.filter((node) => shown.has(node))
  const whole = wholeScene(nodes)
  draw(whole ?? cardsScene(nodes))
  if (nodes.length === 0) return model.nodes.length > 0 ? 'No node matches.' : 'There are no nodes in scope.'
  return whole
    ? 'Click a node to focus on it.'
    : 'Each square is a node. Point at one to see its edges; click to focus.'
}

document.querySelector('nav')?.addEventListener('input', () => (inFocus() ? location.assign('#') : render()))
byId('search').addEventListener('keydown', ({ key }) => {
  const [first] = key === 'Enter' ? matches() : []
  if (first) choose(first)
})
addEventListener('hashchange', render)

document.body.style.setProperty('--red', RED)
document.body.style.setProperty('--amber', AMBER)
document.title = `${model.title} · agency-lint graph`
fill(byId('title'), model.title)
if (model.focus && !location.hash) history.replaceState(null, '', `#${model.focus.id}`)
render()
