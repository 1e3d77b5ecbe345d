import { valueAt, type Value } from '../data/value.ts'
import type { Document } from '../files/document.ts'
import type { Found } from './kind.ts'

/**
 * A kind's `read` for the items of a list inside a data file, at `keys`; `*` stands for every item or value on the way.
 * An unreadable file is one unreadable entry, so that edges to what it held do not dangle.
 */
export const itemsAt =
  (...keys: string[]) =>
  ({ data }: Document): Found[] => {
    if (data.problem) return [{ problem: data.problem }]
    const partsOf = (value: Value): Value[] =>
      value.type === 'list'
        ? value.items
        : value.type === 'mapping'
          ? value.fields.map((field) => field.value)
          : []
    const lists = keys.reduce<Value[]>(
      (values, key) =>
        values.flatMap((value) => (key === '*' ? partsOf(value) : (valueAt(value, [key]) ?? []))),
      [data.root],
    )
    return lists.flatMap((list) => (list.type === 'list' ? list.items : [])).map((value) => ({ value }))
  }
