import { groupBy } from '@agency-lint/engine'

/** The items that have the commonest `formOf`, in their order. Of forms that tie, the one seen last wins. */
export function commonest<Item>(items: readonly Item[], formOf: (item: Item) => unknown): Item[] {
  const groups = groupBy(items.toReversed(), (item) => JSON.stringify(formOf(item)))
  return [...groups.values()].sort((a, b) => b.length - a.length)[0]?.reverse() ?? []
}

export const usual = <Item, Form>(items: readonly Item[], formOf: (item: Item) => Form): Form | undefined =>
  commonest(items.map(formOf), (form) => form).at(-1)
