// No cascade, below the top-level keys that an `Entry` itself answers for.
import { isEmpty, valueAt, type Pointer, type Scalar, type Value } from '../data/value.ts'
import type { Entry } from './entry.ts'

/** Whether the value at `pointer`, or its absence, can be relied on. Parts of it may still break the schema. */
export const isKnown = (entry: Entry, pointer: Pointer): boolean =>
  !entry.problem &&
  !entry.violations.some((violation) =>
    violation.pointer.every((step, index) => step === pointer[index]?.toString()),
  )

export const knownAt = (entry: Entry, pointer: Pointer): Value | undefined =>
  isKnown(entry, pointer) ? valueAt(entry.fields.root, pointer) : undefined

/** The sound, non-empty values of the list at `pointer`. */
export function knownItems(entry: Entry, pointer: Pointer): Scalar[] {
  const list = knownAt(entry, pointer)
  return (list?.type === 'list' ? list.items : []).filter(
    (item, index): item is Scalar =>
      item.type === 'scalar' && !isEmpty(item) && isKnown(entry, [...pointer, index]),
  )
}
