// `edit`, for a document whose keys are labelled lines in its body.
import {
  deleteLines,
  Fields,
  LABELS,
  setLabel,
  unique,
  UserError,
  type Document,
  type FileTree,
  type KeyOperation,
} from '@agency-lint/engine'
import { edited } from './loose.ts'

export const labelsOf = (document: Document): Fields => new Fields(document.read(LABELS).root)

/** `split` separates the items of a list that stands in one line. */
export function withLabel(
  document: Document,
  { type, key, value = '' }: KeyOperation,
  split: string | undefined,
  tree: FileTree,
): Document {
  const refuse = (why: string): UserError =>
    new UserError(`${document.path}: ${key} ${why}; edit it by hand`, 4)
  const field = labelsOf(document).get(key)
  if (!field && (type === 'unset' || type === 'remove')) return document
  if (field && type === 'unset') {
    const after = edited(document, [deleteLines(document.text, field)], tree)
    const lost = labelsOf(document).all.find(
      (other) => other !== field && other.key !== key && !labelsOf(after).has(other.key),
    )
    if (lost) throw refuse(`cannot be taken out without ${lost.key}`)
    return after
  }

  const old = field?.value
  if (old && old.type !== 'scalar') throw refuse('has a list of its own lines')
  if (type !== 'set' && old && old.end - old.start !== old.text.length)
    throw refuse('contains links or formatting')
  const separator = split ?? ','
  const items = (old?.text ?? '')
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean)
  const kept = type === 'append' ? unique([...items, value]) : items.filter((item) => item !== value)
  const text = type === 'set' ? value : kept.join(`${separator.trim()} `)

  const after = edited(document, setLabel(document, key, text), tree)
  if (text.includes('\n') || !labelsOf(after).has(key)) throw refuse('cannot be written as one labelled line')
  return after
}
