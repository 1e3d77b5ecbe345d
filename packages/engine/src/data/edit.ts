// Changes to one top-level key, as splices. Printing the data anew would change bytes that nobody asked to change.
import { UserError } from '../errors.ts'
import { lineEnd, lineStart, type Span } from '../text/span.ts'
import { deleteAllLines, insert, insertBelow, replace, type Splice } from '../text/splice.ts'
import type { Fields } from './fields.ts'
import { appendToFlow, removeFromFlow } from './flow.ts'
import { formatScalar, spellJson } from './format-scalar.ts'
import type { Format } from './read.ts'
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
  const { text, fields } = target
  const field = fields.get(key)
  const inFlow = rootOf(target).flow === true
  const asList = (items: string[], indent: string): string =>
    inFlow ? `[${items.join(', ')}]` : items.map((written) => `\n${indent}  - ${written}`).join('')
  if (!field) return addKey(target, key, (indent) => asList([spellIn(target, item)], indent))

  const { value } = field
  const items = value.type === 'list' ? value.items : fields.items(key)
  if (items.some((other) => asScalar(other)?.text === item)) return []
  const last = items.at(-1)
  if (value.type === 'list' && last) {
    const written = spellIn(target, item, asScalar(last), value.flow === true)
    if (value.flow) return appendToFlow(text, last, written)
    const lead = text.slice(lineStart(text, last.start), last.start)
    const marker = /^ *- +$/.test(lead) ? lead : `${indentOf(text, value)}- `
    return [insertBelow(text, endOfLines(text, last), marker + written)]
  }
  const kept = fields.items(key).map((scalar) => spellIn(target, scalar.text, scalar))
  const list = asList([...kept, spellIn(target, item, last && asScalar(last))], indentOf(text, field))
  if (inFlow) return replaceValue(target, field, list)
  if (value.start === value.end) return [insert(lineEnd(text, value.end), list)]
  // The list goes below the line, so that a comment after the old value stays with the key.
  const afterKey = field.start + text.slice(field.start, value.start).trimEnd().length
  return [replace({ start: afterKey, end: value.end }, ''), insert(lineEnd(text, value.end), list)]
}

/** Gives an item of `list` another value, in the same quotes. */
export const setItem = (target: Editable, list: List, item: Scalar, value: string): Splice[] => [
  replace(item, spellIn(target, value, item, list.flow === true)),
]

/** Removes items of the list at `field`. An emptied list is `[]`. */
export function removeItems({ text }: Editable, field: Field, doomed: readonly Value[]): Splice[] {
  const list = field.value as List
  if (doomed.length === 0) return []
  const isEmptied = doomed.length === list.items.length
  if (list.flow) return isEmptied ? [replace(list, '[]')] : removeFromFlow(text, list.items, doomed)
  const deletions = deleteAllLines(
    text,
    doomed.map((item) => ({ start: dashOf(text, item), end: item.end })),
  )
  return isEmptied ? [insert(valuePlace(text, field), ' []'), ...deletions] : deletions
}

/** Removes fields of the top-level mapping with all their lines. */
export function removeFields(target: Editable, doomed: readonly Field[]): Splice[] {
  const root = rootOf(target)
  return root.flow ? removeFromFlow(target.text, root.fields, doomed) : deleteAllLines(target.text, doomed)
}

/** Puts `written`, which is spelt already, in the place of a field's value. */
function replaceValue({ text }: Editable, field: Field, written: string): Splice[] {
  const { value } = field
  if (value.start === value.end) return [insert(valuePlace(text, field), ` ${written}`)]
  if (value.type !== 'scalar' || value.style !== 'block') return [replace(value, written)]
  // A block scalar's comment stands in its first line, after the indicators.
  const comment = text.slice(value.start, lineEnd(text, value.start)).replace(/^\S+/, '').trimEnd()
  return [replace(value, written + comment)]
}

function addKey(target: Editable, key: string, valueAt: (indent: string) => string): Splice[] {
  const { text } = target
  const root = rootOf(target)
  const [first] = root.fields
  const last = root.fields.at(-1)
  const indent = first ? indentOf(text, first) : ''
  const value = valueAt(indent)
  const name =
    target.format === 'json' ? formatScalar(key, 'double') : formatScalar(key, undefined, root.flow)
  const entry = `${name}:${value.startsWith('\n') ? '' : ' '}${value}`
  if (root.flow) return last ? appendToFlow(text, last, entry) : [insert(root.start + 1, entry)]
  return [
    last ? insertBelow(text, endOfLines(text, last.value), indent + entry) : insert(root.start, `${entry}\n`),
  ]
}

function rootOf(target: Editable): Mapping {
  if (!canEdit(target))
    throw new UserError('only frontmatter, YAML and JSON with keys at the top can be edited', 3)
  return target.fields.root as Mapping
}

function spellIn(
  target: Editable,
  text: string,
  like?: Scalar,
  inFlow = rootOf(target).flow === true,
): string {
  // A value that was recovered line by line has its quotes, but no style.
  const opener = like && like.start < like.end ? target.text[like.start] : undefined
  const style = like?.style ?? (opener === '"' ? 'double' : opener === "'" ? 'single' : undefined)
  return target.format === 'json' ? spellJson(text, style) : formatScalar(text, style, inFlow)
}

const indentOf = (text: string, part: Span): string => ' '.repeat(part.start - lineStart(text, part.start))

/** An offset in a value's last line. The blank lines after a `|+` scalar are part of it. */
function endOfLines(text: string, value: Value): number {
  const inner =
    value.type === 'list' ? value.items.at(-1) : value.type === 'mapping' && value.fields.at(-1)?.value
  if (value.type !== 'scalar') return inner && !value.flow ? endOfLines(text, inner) : value.end
  let end = lineEnd(text, value.end)
  const keepsBlanks = /^[|>]\d?\+/.test(text.slice(value.start, value.start + 3))
  while (keepsBlanks && end + 1 < text.length && text.slice(end, lineEnd(text, end + 1)).trim() === '')
    end = lineEnd(text, end + 1)
  return end
}

/** The start of the line with an item's dash, which may be above the item. */
function dashOf(text: string, item: Value): number {
  let start = lineStart(text, item.start)
  while (start > 0 && !text.slice(start, item.start).trimStart().startsWith('-'))
    start = lineStart(text, start - 1)
  return start
}

/** After the key's colon, and after any anchor or tag that follows it. */
function valuePlace(text: string, field: Field): number {
  const line = text.slice(field.start, lineEnd(text, field.start))
  const key = /^("(\\.|[^"\\])*"|'(''|[^'])*')/.exec(line)?.[0] ?? field.key
  const colon = line.indexOf(':', key.length) + 1
  return field.start + colon + (/^( +[&!]\S+)*/.exec(line.slice(colon))?.[0].length ?? 0)
}
