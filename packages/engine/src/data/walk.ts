import type { Field, Pointer, Value } from './value.ts'

/** Every field at any depth, in the order of the text, with the pointer to its value. */
export function fieldsBelow(
  value: Value | undefined,
  pointer: Pointer = [],
): { field: Field; pointer: Pointer }[] {
  if (value?.type === 'list')
    return value.items.flatMap((item, index) => fieldsBelow(item, [...pointer, index]))
  if (value?.type !== 'mapping') return []
  return value.fields.flatMap((field) => {
    const inner = [...pointer, field.key]
    return [{ field, pointer: inner }, ...fieldsBelow(field.value, inner)]
  })
}
