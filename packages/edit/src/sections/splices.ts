// What each operation of `section` changes in the text.
import type { ListItem, RootContent } from 'mdast'
import {
  deleteLines,
  insert,
  insertBelow,
  insertItemAfter,
  lineEnd,
  lineStart,
  oneLine,
  quote,
  replace,
  select,
  spanOf,
  UserError,
  visibleText,
  type Document,
  type ParserName,
  type Splice,
} from '@agency-lint/engine'
import { definitionsToKeep } from './definitions.ts'
import type { PlacedSection } from './locate.ts'

export type SectionOperation =
  | { type: 'replace' | 'append' | 'append-item'; text: string }
  | { type: 'insert-after' | 'insert-before'; heading: string; text: string }
  | { type: 'check'; match: string }
  | { type: 'rename'; heading: string }
  | { type: 'delete' }

export function sectionSplices(
  document: Document,
  section: PlacedSection,
  operation: SectionOperation,
  parser: ParserName,
): Splice[] {
  const { text } = document
  switch (operation.type) {
    case 'replace': {
      const given = withoutBlankLines(operation.text)
      const kept = definitionsToKeep(document, { start: section.bodyStart, end: section.end }, given, parser)
      return replaceContent(document, section, [given, kept].filter(Boolean).join('\n\n'))
    }
    case 'append':
      return append(document, section, withoutBlankLines(operation.text))
    case 'append-item':
      return appendListItem(document, section, operation.text.trim())
    case 'check':
      return tick(document, section, operation.match)
    case 'insert-after':
      return [insertSection(text, section.end, section.heading.depth, operation)]
    case 'insert-before':
      return [insertSection(text, section.start, section.heading.depth, operation)]
    case 'rename':
      return [replace(section.title, (section.title.text === '' ? ' ' : '') + operation.heading)]
    case 'delete':
      return [deleteSection(text, section, definitionsToKeep(document, section, '', parser))]
  }
}

/** From the start of the first line that is not blank to the end of the last. */
function contentOf(text: string, start = 0, end = text.length): { start: number; end: number } | undefined {
  const part = text.slice(start, end)
  const first = part.search(/[^ \t\n]/)
  let last = part.length - 1
  while (last > first && ' \t\n'.includes(part.charAt(last))) last--
  return first === -1
    ? undefined
    : { start: lineStart(text, start + first), end: lineEnd(text, start + last) }
}

function withoutBlankLines(text: string): string {
  const content = contentOf(text)
  return content ? text.slice(content.start, content.end) : ''
}

const blocksOf = ({ tree }: Document, { bodyStart, end }: PlacedSection): RootContent[] =>
  tree.children.filter((node) => spanOf(node).start >= bodyStart && spanOf(node).start < end)

function replaceContent(document: Document, section: PlacedSection, given: string): Splice[] {
  const { text } = document
  const content = contentOf(text, section.bodyStart, section.end)
  if (!content) return append(document, section, given)
  if (text.slice(content.start, content.end) === given) return []
  return [given === '' ? deleteLines(text, content) : replace(content, given)]
}

function append({ text }: Document, { heading, bodyStart, end }: PlacedSection, given: string): Splice[] {
  if (given === '') return []
  const content = contentOf(text, bodyStart, end)
  if (content) return [insertBelow(text, content.end, `\n${given}`)]
  // An empty section's first blank line goes above the text, unless the next heading has no other.
  const blankLines = text.slice(bodyStart, end).split('\n').length - 1
  const isLast = end === text.length
  if (blankLines > (isLast ? 0 : 1)) return [insertBelow(text, bodyStart, given)]
  return [insertBelow(text, heading.end, `\n${given}${blankLines === 0 && !isLast ? '\n' : ''}`)]
}

const BOX = /^\[[ xX]\]\s/
const hasBox = ({ checked }: ListItem): boolean => typeof checked === 'boolean'

function appendListItem(document: Document, section: PlacedSection, item: string): Splice[] {
  const last = blocksOf(document, section)
    .findLast((node) => node.type === 'list')
    ?.children.at(-1)
  if (!last) return append(document, section, `- ${item.replace(/\n(?=.)/g, '\n  ')}`)
  return [insertItemAfter(document.text, last, hasBox(last) && !BOX.test(item) ? `[ ] ${item}` : item)]
}

function tick(document: Document, section: PlacedSection, match: string): Splice[] {
  const { text } = document
  // What stands in a nested list belongs to an item of its own.
  const hasMatch = ({ children }: ListItem): boolean =>
    children
      .filter((node) => node.type !== 'list')
      .flatMap((node) => [text.slice(spanOf(node).start, spanOf(node).end), visibleText(node)])
      .some((own) => own.includes(match) || oneLine(own).includes(match))
  const items = select(blocksOf(document, section), 'listItem').filter(
    (item) => item.checked === false && hasMatch(item),
  )
  if (items.length === 0)
    throw new UserError(
      `${document.path} has no unticked box with ${quote(match)} in ${section.heading.text}`,
      3,
    )
  return items.map((item) => {
    const box = text.indexOf('[', spanOf(item).start)
    return replace({ start: box + 1, end: box + 2 }, 'x')
  })
}

const followsBlank = (text: string, offset: number): boolean =>
  offset === 0 || text.slice(lineStart(text, offset - 1), offset).trim() === ''

/** A definition cannot interrupt a paragraph, so blank lines set off those that are `kept`. */
function deleteSection(text: string, section: PlacedSection, kept: string): Splice {
  if (kept === '') return replace(section, '')
  const above = followsBlank(text, section.start) ? '' : '\n'
  return replace(section, `${above}${kept}\n${section.end === text.length ? '' : '\n'}`)
}

function insertSection(
  text: string,
  offset: number,
  depth: number,
  added: { heading: string; text: string },
): Splice {
  const block = [`${'#'.repeat(depth)} ${added.heading}`, withoutBlankLines(added.text)]
    .filter(Boolean)
    .join('\n\n')
  if (offset > 0 && text[offset - 1] !== '\n') return insert(offset, `\n\n${block}`)
  return insert(
    offset,
    `${followsBlank(text, offset) ? '' : '\n'}${block}\n${offset === text.length ? '' : '\n'}`,
  )
}
