import { groupBy } from '@agency-lint/engine/rules'

/** The first of the items that have one key. */
export const firstOfEach = <Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[] =>
  [...groupBy(items, keyOf).values()].flatMap((same) => same.slice(0, 1))
