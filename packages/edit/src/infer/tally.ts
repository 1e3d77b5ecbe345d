import { groupBy, type Document, type Fields } from '@agency-lint/engine'

/** A document that differs from nearly all others, and how. */
export interface Outlier {
  path: string
  what: string
}

/** Nine in ten. Of five to ten, all but one. */
export const isNearlyAll = (count: number, total: number): boolean =>
  count > 0 && count >= (total < 5 ? total : Math.min(total - 1, 0.9 * total))

/** Each value with how often it occurs, the commonest first. */
export const tally = <Value>(values: readonly Value[]): [Value, number][] =>
  [...groupBy(values, (value) => value)]
    .map(([value, { length }]): [Value, number] => [value, length])
    .sort((a, b) => b[1] - a[1])

/** The value that nearly all have. */
export function usual<Value>(values: readonly Value[]): Value | undefined {
  const [value, count = 0] = tally(values)[0] ?? []
  return isNearlyAll(count, values.length) ? value : undefined
}

export interface Sample {
  document: Document
  fields: Fields
}
