import { groupBy } from '@agency-lint/engine'

/** The items that have the commonest `formOf`, in their order. Of forms that tie, the one seen last wins. */
export function commonest<Item>(items: readonly Item[], formOf: (item: Item) => unknown): Item[] {
  const groups = groupBy(items.toReversed(), (item) => JSON.stringify(formOf(item)))
  return [...groups.values()].sort((a, b) => b.length - a.length)[0]?.reverse() ?? []
}

export const usual = <Item, Form>(items: readonly Item[], formOf: (item: Item) => Form): Form | undefined =>
  commonest(items.map(formOf), (form) => form).at(-1)

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

/** `status`, which is in lower case, as `sample` would have it. */
export const casedLike = (sample: string, status: string): string =>
  /^\P{L}*\p{Lu}{2}/u.test(sample)
    ? status.toUpperCase()
    : /^\P{L}*\p{Ll}/u.test(sample)
      ? status
      : capitalised(status)
