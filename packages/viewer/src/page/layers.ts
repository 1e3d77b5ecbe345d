// A layered layout, top to bottom. Cytoscape's own are either random, or run edges through the boxes between their ends.

export interface Point {
  x: number
  y: number
}

export interface Size {
  width: number
  height: number
}

/** `from` and `to` are indexes of boxes. */
export interface Connection {
  from: number
  to: number
}

export interface Layout extends Size {
  centres: Point[]
  /** For each connection, the points at which it passes the layers between its ends. */
  bends: Point[][]
}

/** The place of a box in a layer, or of a connection that passes through. */
interface Slot extends Size, Point {
  layer: number
  above: Slot[]
  below: Slot[]
}

const GAP = { x: 28, y: 66 }
const BETWEEN_ISLANDS = 24
const LANE: Size = { width: 60, height: 0 }
const SWEEPS = 4
const ATTEMPTS = 12

export function layOut(boxes: readonly Size[], connections: readonly Connection[]): Layout {
  const slotOf = ({ width, height }: Size, layer: number): Slot => ({
    width,
    height,
    layer,
    x: 0,
    y: 0,
    above: [],
    below: [],
  })
  const layers = layersOf(boxes.length, connections)
  const slots = boxes.map((box, index) => slotOf(box, layers[index] ?? 0))
  const bends = connections.map(({ from, to }) => {
    const [start, end] = [slots[from], slots[to]] as [Slot, Slot]
    const step = Math.sign(end.layer - start.layer)
    if (step === 0) return []
    const length = Math.abs(end.layer - start.layer) - 1
    const lanes = Array.from({ length }, (_, index) => slotOf(LANE, start.layer + step * (index + 1)))
    const chain = step > 0 ? [start, ...lanes, end] : [start, ...lanes, end].reverse()
    chain.reduce((upper, lower) => {
      upper.below.push(lower)
      lower.above.push(upper)
      return lower
    })
    return lanes
  })
  const size = pack(islandsOf(slots).map((island) => ({ island, ...arrange(island) })))
  const point = ({ x, y }: Slot): Point => ({ x, y })
  return { ...size, centres: slots.map(point), bends: bends.map((lanes) => lanes.map(point)) }
}

/** Each box lies below all that lead to it, but for the connections that close a loop. */
function layersOf(count: number, connections: readonly Connection[]): number[] {
  const seen = new Set<number>()
  const order: number[] = []
  const next = (box: number): number[] => connections.filter(({ from }) => from === box).map(({ to }) => to)
  const visit = (box: number): void => {
    if (seen.has(box)) return
    seen.add(box)
    next(box).forEach(visit)
    order.unshift(box)
  }
  const layers = Array.from({ length: count }, () => 0)
  for (const box of layers.keys()) visit(box)

  const layer = (box: number): number => layers[box] ?? 0
  const onwards = (box: number): number[] => next(box).filter((to) => order.indexOf(to) > order.indexOf(box))
  for (const box of order) for (const to of onwards(box)) layers[to] = Math.max(layer(to), layer(box) + 1)
  // What nothing leads to sinks to just above its targets, which keeps its connections short.
  for (const box of order.filter((candidate) => layer(candidate) === 0 && onwards(candidate).length > 0))
    layers[box] = Math.min(...onwards(box).map(layer)) - 1
  return layers
}

/** The groups that hang together, largest first. */
function islandsOf(slots: readonly Slot[]): Slot[][] {
  const placed = new Set<Slot>()
  const islands = slots.flatMap((start) => {
    if (placed.has(start)) return []
    const island = new Set([start])
    for (const slot of island) {
      placed.add(slot)
      for (const other of [...slot.above, ...slot.below]) island.add(other)
    }
    return [[...island]]
  })
  return islands.sort((a, b) => b.length - a.length)
}

/** Positions an island with its corner at the origin. */
function arrange(island: readonly Slot[]): Size {
  const rows = [...new Set(island.map(({ layer }) => layer))]
    .sort((a, b) => a - b)
    .map((layer) => island.filter((slot) => slot.layer === layer))
  let top = 0
  for (const row of rows) {
    const height = Math.max(...row.map((slot) => slot.height))
    for (const slot of row) slot.y = top + height / 2
    top += height + GAP.y
  }
  untangle(rows)
  const left = Math.min(...island.map(({ x, width }) => x - width / 2))
  for (const slot of island) slot.x -= left
  return { width: Math.max(...island.map(({ x, width }) => x + width / 2)), height: top - GAP.y }
}

/** Moving each slot towards its neighbours undoes most crossings. It can get stuck, so it starts from several orders. */
function untangle(rows: readonly (readonly Slot[])[]): void {
  const slots = rows.flat()
  let best = { crossings: Infinity, places: [0] }
  for (let attempt = 0; attempt < ATTEMPTS && best.crossings > 0; attempt++) {
    // The sine shuffles, and does so alike each time.
    for (const row of rows) placeRow(row, (slot) => Math.sin(attempt * slots.indexOf(slot) ** 2))
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      for (const row of rows) placeRow(row, (slot) => middleOf(slot.above) ?? slot.x)
      for (const row of rows.toReversed()) placeRow(row, (slot) => middleOf(slot.below) ?? slot.x)
    }
    const crossings = rows.reduce((sum, row) => sum + crossingsBelow(row), 0)
    if (crossings < best.crossings) best = { crossings, places: slots.map(({ x }) => x) }
  }
  for (const [index, slot] of slots.entries()) slot.x = best.places[index] ?? 0
}

function crossingsBelow(row: readonly Slot[]): number {
  const lines = row.flatMap(({ x, below }) => below.map((lower) => ({ top: x, bottom: lower.x })))
  return lines.flatMap((a) => lines.filter((b) => a.top < b.top && a.bottom > b.bottom)).length
}

const middleOf = (slots: readonly Slot[]): number | undefined =>
  slots.length > 0 ? slots.reduce((sum, { x }) => sum + x, 0) / slots.length : undefined

/** Orders a row by where its slots want to be, and closes it up around the middle of those places. */
function placeRow(row: readonly Slot[], wanted: (slot: Slot) => number): void {
  for (const slot of row) slot.x = wanted(slot)
  const width = row.reduce((sum, slot) => sum + slot.width + GAP.x, -GAP.x)
  let left = (middleOf(row) ?? 0) - width / 2
  for (const slot of row.toSorted((a, b) => a.x - b.x)) {
    slot.x = left + slot.width / 2
    left += slot.width + GAP.x
  }
}

/** Puts each island in the highest corner that has room, so that the whole is a little wider than high. */
function pack(islands: readonly (Size & { island: Slot[] })[]): Size {
  const padded = islands.map(({ island, width, height }) => ({
    island,
    width: width + GAP.x,
    height: height + BETWEEN_ISLANDS,
  }))
  const area = padded.reduce((sum, { width, height }) => sum + width * height, 0)
  const limit = Math.max(Math.sqrt(area) * 1.2, ...padded.map(({ width }) => width))
  const taken: { left: number; top: number; right: number; bottom: number }[] = []
  const corners: Point[] = [{ x: 0, y: 0 }]
  for (const { island, width, height } of padded) {
    const hasRoom = ({ x, y }: Point): boolean =>
      x + width <= limit &&
      taken.every(
        ({ left, top, right, bottom }) => x >= right || y >= bottom || x + width <= left || y + height <= top,
      )
    // The corner below all the others always has.
    const { x, y } = corners.sort((a, b) => a.y - b.y || a.x - b.x).find(hasRoom) as Point
    for (const slot of island) Object.assign(slot, { x: slot.x + x, y: slot.y + y })
    taken.push({ left: x, top: y, right: x + width, bottom: y + height })
    corners.push({ x: x + width, y }, { x, y: y + height }, { x: 0, y: y + height })
  }
  return {
    width: Math.max(0, ...taken.map(({ right }) => right - GAP.x)),
    height: Math.max(0, ...taken.map(({ bottom }) => bottom - BETWEEN_ISLANDS)),
  }
}
