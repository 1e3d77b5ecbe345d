type Next<Item> = (item: Item) => Iterable<Item>

/** The items after `from` on a shortest way to `to`, which is the last of them. From an item to itself, a loop. */
export function shortestWay<Item>(from: Item, to: Item, next: Next<Item>): Item[] | undefined {
  const cameFrom = new Map<Item, Item>()
  const queue = [from]
  for (const item of queue) {
    for (const neighbour of next(item)) {
      if (neighbour === to) {
        const way = [to]
        for (let step = item; step !== from; step = cameFrom.get(step) as Item) way.push(step)
        return way.reverse()
      }
      if (neighbour === from || cameFrom.has(neighbour)) continue
      cameFrom.set(neighbour, item)
      queue.push(neighbour)
    }
  }
  return undefined
}

/** The groups of items that all reach each other. An item that names itself is a group of one. */
export function cycles<Item>(items: readonly Item[], next: Next<Item>): Item[][] {
  // Tarjan's algorithm, on a stack of its own because a chain can be longer than the call stack is deep.
  const marks = new Map<Item, { order: number; low: number; open: boolean; loops: boolean }>()
  const unplaced: Item[] = []
  const groups: Item[][] = []
  const enter = (item: Item): Visit => {
    const mark = { order: marks.size, low: marks.size, open: true, loops: false }
    marks.set(item, mark)
    return { item, mark, position: unplaced.push(item) - 1, rest: [...next(item)] }
  }
  interface Visit {
    item: Item
    mark: NonNullable<ReturnType<typeof marks.get>>
    position: number
    rest: Item[]
  }

  for (const start of items) {
    const trail = marks.has(start) ? [] : [enter(start)]
    for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
      const { item, mark, position, rest } = visit
      if (rest.length > 0) {
        const neighbour = rest.pop() as Item
        const seen = marks.get(neighbour)
        if (!seen) trail.push(enter(neighbour))
        else if (seen.open) mark.low = Math.min(mark.low, seen.order)
        if (neighbour === item) mark.loops = true
        continue
      }
      trail.pop()
      const parent = trail.at(-1)
      if (parent) parent.mark.low = Math.min(parent.mark.low, mark.low)
      if (mark.low < mark.order) continue
      const group = unplaced.splice(position)
      for (const member of group) Object.assign(marks.get(member) ?? {}, { open: false })
      if (group.length > 1 || mark.loops) groups.push(group)
    }
  }
  return groups
}
