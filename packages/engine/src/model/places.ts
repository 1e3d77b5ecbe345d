// Edges that name their targets by path.
import { percentDecode } from '../markdown/destinations.ts'
import { groupBy } from '../util/collections.ts'
import { dirname, fromRoot, joinPath } from '../util/paths.ts'
import type { Entry } from './entry.ts'
import { hasLabels } from './metadata.ts'
import type { Reference } from './references.ts'

/** Each by its path, and by its folder if no other is in that. */
export function byPlace<Item extends { path: string }>(items: readonly Item[]): Map<string, Item> {
  const places = new Map(items.map((item) => [item.path, item]))
  for (const [folder, [only, other]] of groupBy(items, ({ path }) => dirname(path)))
    if (only && !other && !places.has(folder)) places.set(folder, only)
  return places
}

/** The paths that a reference may mean: from its document, and then from the root. A link means its destination. */
export function placesNamed({ kind, document }: Entry, { name, value }: Reference): string[] {
  const links = hasLabels(kind, document) ? document.outline.links : []
  const link = links.find(
    ({ start, text }) => start >= value.start && start < value.end && text === value.text,
  )
  const path = (link ? percentDecode(link.url) : name).replace(/#.*/, '')
  return [...(path.startsWith('/') ? [] : [joinPath(dirname(document.path), path)]), fromRoot(path)]
}
