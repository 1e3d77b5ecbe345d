import { readData } from '../data/read.ts'
import { fieldOf, type Value } from '../data/value.ts'
import type { Document } from '../files/document.ts'
import { defineQuery } from '../files/query.ts'
import type { ParsedEntry } from './kind.ts'

/**
 * A kind's `read` for the items of a list inside a data file, at `keys`; `*` stands for every item or value on the way.
 * An unreadable file, or a value of another shape, is one unreadable entry, so that edges to what it held do not dangle.
 */
export const itemsAt =
  (...keys: string[]) =>
  ({ data }: Pick<Document, 'data'>): ParsedEntry[] =>
    data.problem ? [{ problem: data.problem }] : itemsBelow(data.root, keys)

function itemsBelow(value: Value, [key, ...rest]: readonly string[]): ParsedEntry[] {
  if (value.type === 'list' && key === undefined) return value.items.map((item) => ({ value: item }))
  if (value.type === 'list' && key === '*') return value.items.flatMap((item) => itemsBelow(item, rest))
  if (value.type === 'mapping' && key !== undefined) {
    const fields = key === '*' ? value.fields : [fieldOf(value, key)]
    return fields.flatMap((field) => (field ? itemsBelow(field.value, rest) : []))
  }
  // In YAML, nothing at all may stand for an empty list.
  if (value.start === value.end && value.type === 'scalar' && value.typed === null) return []
  const message = `this must be a ${key === undefined ? 'list' : 'mapping'}`
  return [{ problem: { reason: 'syntax', message, at: value } }]
}

/** A kind's `data` for files that must be JSON, whatever their names end in. */
export const AS_JSON = defineQuery('json', ({ text }) => readData(text, 'json'))
