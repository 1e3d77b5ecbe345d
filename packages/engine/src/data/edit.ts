// Changes to one top-level key, as splices. Printing the data anew would change bytes that nobody asked to change.
import { UserError } from '../errors.ts'
import { lineEnd, lineStart, type Span } from '../text/span.ts'
import { deleteLines, insert, insertBelow, replace, type Splice } from '../text/splice.ts'
import type { Fields } from './fields.ts'
import type { Format } from './read.ts'
import { spell } from './spell.ts'
import { asScalar, type Field, type List, type Mapping, type Scalar, type Value } from './value.ts'

/** A document, or an entry in one. */
export interface Editable {
  readonly text: string
  readonly format: Format
  readonly fields: Fields
}

export const canEdit = ({ format, fields }: Editable): boolean =>
  format !== 'toml' && fields.root?.type === 'mapping'

/** Sets a single value, keeping its quotes and its comment. A new key goes last. */
export function setValue(target: Editable, key: string, value: string): Splice[] {
  const field = target.fields.get(key)
  if (!field) return addKey(target, key, () => spellIn(target, value))
  const old = field.value.type === 'scalar' ? field.value : undefined
  if (old?.text === value && old.typed !== null) return []
  return replaceValue(target, field, spellIn(target, value, old))
}

export const addEmptyList = (target: Editable, key: string): Splice[] => addKey(target, key, () => '[]')

/** Adds an item unless it is there. An absent or empty value becomes a list, and so does a single one. */
export function appendItem(target: Editable, key: string, item: string): Splice[] {
  if (target.fields.list(key).includes(item)) return []
  const { text } = target
  const field = target.fields.get(key)
  const inFlow = rootOf(target).flow === true
  const asList = (items: string[], indent: string): string =>
    inFlow ? `[${items.join(', ')}]` : items.map((written) => `\n${indent}  - ${written}`).join('')
  if (!field) return addKey(target, key, (indent) => asList([spellIn(target, item)], indent))

  const { value } = field
  const last = value.type === 'list' ? value.items.at(-1) : undefined
  if (value.type === 'list' && last) {
    const written = spellIn(target, item, asScalar(last), value.flow)
    if (value.flow) return [insert(last.end, `,${separatorBefore(text, last)}${written}`)]
    const marker = text.slice(lineStart(text, last.start), last.start)
    return [
      insertBelow(
        text,
        last.end,
        `${/^\s*- +$/.test(marker) ? marker : `${indentOf(text, value)}- `}${written}`,
      ),
    ]
  }
  const kept = target.fields.items(key).map((scalar) => spellIn(target, scalar.text, scalar))
  const list = asList([...kept, spellIn(target, item)], indentOf(text, field))
  if (inFlow) return replaceValue(target, field, list)
  // The list goes below the line, so that a comment after the old value stays with the key.
  const afterKey = field.start + text.slice(field.start, value.start).trimEnd().length
  const old = value.start < value.end ? [replace({ start: afterKey, end: value.end }, '')] : []
  return [...old, insert(lineEnd(text, value.end), list)]
}

/** Removes items of the list at `field`. An emptied list is `[]`. */
export function removeItems(target: Editable, field: Field, doomed: readonly Value[]): Splice[] {
  const list = field.value as List
  if (doomed.length === 0) return []
  if (list.flow) {
    return doomed.length === list.items.length ? [replace(list, '[]')] : removeFromFlow(list.items, doomed)
  }
  const deletions = doomed.map((item) => {
    const dash = target.text.lastIndexOf('-', item.start - 1)
    return deleteLines(target.text, { start: dash, end: item.end })
  })
  return doomed.length < list.items.length
    ? deletions
    : [insert(afterColon(target.text, field), ' []'), ...deletions]
}

/** Removes fields of the top-level mapping with all their lines. */
export function removeFields(target: Editable, doomed: readonly Field[]): Splice[] {
  const root = rootOf(target)
  return root.flow
    ? removeFromFlow(root.fields, doomed)
    : doomed.map((field) => deleteLines(target.text, field))
}

/** Puts `written`, which is spelt already, in the place of a field's value. */
export function replaceValue({ text }: Editable, field: Field, written: string): Splice[] {
  const { value } = field
  if (value.start === value.end) return [insert(afterColon(text, field), ` ${written}`)]
  if (value.type !== 'scalar' || value.style !== 'block') return [replace(value, written)]
  // A block scalar's comment stands in its first line.
  const comment = /\s+#.*/.exec(text.slice(value.start, lineEnd(text, value.start)))?.[0] ?? ''
  return [replace(value, written + comment)]
}

function addKey(target: Editable, key: string, valueAt: (indent: string) => string): Splice[] {
  const { text } = target
  const root = rootOf(target)
  const last = root.fields.at(-1)
  const indent = last ? indentOf(text, last) : ''
  const value = valueAt(indent)
  const entry = `${spellIn(target, key)}:${value.startsWith('\n') ? '' : ' '}${value}`
  if (root.flow)
    return [
      last ? insert(last.end, `,${separatorBefore(text, last)}${entry}`) : insert(root.start + 1, entry),
    ]
  return [last ? insertBelow(text, last.end, indent + entry) : insert(root.start, `${entry}\n`)]
}

/** Each part takes with it the comma before it, or the one after it while no earlier part is kept. */
function removeFromFlow(parts: readonly Span[], doomed: readonly Span[]): Splice[] {
  const firstKept = parts.findIndex((part) => !doomed.includes(part))
  return parts.flatMap((part, index) => {
    if (!doomed.includes(part)) return []
    const leads = firstKept === -1 || index < firstKept
    const range = leads
      ? { start: part.start, end: parts[index + 1]?.start ?? part.end }
      : { start: parts[index - 1]?.end ?? 0, end: part.end }
    return replace(range, '')
  })
}

function rootOf(target: Editable): Mapping {
  if (!canEdit(target))
    throw new UserError('only frontmatter, YAML and JSON with keys at the top can be edited', 3)
  return target.fields.root as Mapping
}

const spellIn = (target: Editable, text: string, like?: Scalar, inFlow = rootOf(target).flow): string =>
  spell(text, target.format === 'json' ? 'double' : like?.style, inFlow)

const indentOf = (text: string, part: Span): string => ' '.repeat(part.start - lineStart(text, part.start))

/** A blank, or a new line where `part` stands on one of its own. */
function separatorBefore(text: string, part: Span): string {
  const lead = text.slice(lineStart(text, part.start), part.start)
  return lead.trim() === '' ? `\n${lead}` : ' '
}

function afterColon(text: string, field: Field): number {
  const written = text.slice(field.start, field.value.start + 1)
  const quotedKey = /^("(\\.|[^"\\])*"|'(''|[^'])*')/.exec(written)?.[0] ?? field.key
  return text.indexOf(':', field.start + quotedKey.length) + 1
}
