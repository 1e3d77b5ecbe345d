// What in a document may become an id. Which ids those are depends on who renders it.
import type { Html, Nodes, Parents } from 'mdast'
import type { Content } from '../files/query.ts'
import type { Span } from '../text/span.ts'
import { isHeadingTag, tagsIn } from './html.ts'
import { select, spanOf, visibleText } from './nodes.ts'

export interface HeadingPlace {
  /** What a reader sees, with any attribute list. */
  text: string
  /** The same without that list. */
  title: string
  /** The title with its Markdown. */
  source: string
  /** That of its attribute list. */
  id?: string
  /** `html` is a heading tag. `buried` stands in what CommonMark takes for code or HTML, and other dialects may not. */
  form: 'markdown' | 'html' | 'buried'
  at: Span
}

export interface Places {
  headings: HeadingPlace[]
  /** Of HTML, and of attribute lists outside headings. */
  ids: string[]
}

const ATTRIBUTE_LIST = /\{:?([^{}\n]*)\}/g
const FINAL_LIST = /\s*\\?\{:?([^{}\n]*)\}\s*$/
const ID_ITEM = /(?:^|\s)(?:#([^\s}]+)|id=(?:"([^"]*)"|'([^']*)'|(\S+)))/
const ITEMS = /^\s*(?:(?:[#.]\S+|[\w-]+=(?:"[^"]*"|'[^']*'|\S+)|\/\*|\*\/)\s*)+$/
const MAY_HOLD_ID = /\b(?:id|name)\s*=|<h[1-6]/i
const BURIED_HEADING = /^[ \t>]*#{1,6}[ \t]*([^#\s].*?)[ \t#]*$/gm

function idIn(items: string): string | undefined {
  const [, ...spellings] = ID_ITEM.exec(items) ?? []
  return spellings.find(Boolean)
}

function headingPlace(text: string, source: string, form: HeadingPlace['form'], at: Span): HeadingPlace {
  // From the source, since emphasis may take the `_` of an id.
  const items = FINAL_LIST.exec(source)?.[1]
  if (items === undefined || !(ITEMS.test(items) || idIn(items)))
    return { text, title: text, source, form, at }
  const [title, written] = [text.replace(FINAL_LIST, ''), source.replace(FINAL_LIST, '')]
  return { text, title, source: written, id: idIn(items.replaceAll('\\', '')), form, at }
}

/** The text that follows an opening tag which has a node to itself, up to the closing one. */
function textAfter(opening: Html, parent: Parents): string {
  const children: Nodes[] = parent.children
  const rest = children.slice(children.indexOf(opening) + 1)
  const end = rest.findIndex((node) => node.type === 'html' && /<\/h[1-6]/i.test(node.value))
  return rest
    .slice(0, Math.max(0, end))
    .map((node) => visibleText(node))
    .join('')
}

export function placesIn(content: Content): Places {
  const { tree, text } = content
  const places: Places = { headings: [], ids: [] }

  const readTags = (node: Html, parent: Parents): void => {
    for (const tag of tagsIn(node, text)) {
      for (const { name, value } of tag.attributes)
        if (name === 'id' || name === 'name') places.ids.push(value)
      if (!isHeadingTag(tag)) continue
      const title = tag.isClosed ? tag.text : tag.text + textAfter(node, parent)
      places.headings.push(headingPlace(title, title, 'html', content.spanAt(tag.start)))
    }
  }
  const readBuried = (node: Extract<Nodes, { value: string }>): void => {
    if (!node.value.includes('#') || (node.type === 'code' && isFenced(text, spanOf(node).start))) return
    for (const { 1: source = '' } of node.value.matchAll(BURIED_HEADING))
      places.headings.push(headingPlace(source.replace(/\]\([^)]*\)/g, ''), source, 'buried', spanOf(node)))
  }
  const visit = (node: Nodes, parent: Parents): void => {
    if (node.type === 'heading') {
      const at = spanOf(node)
      const source = text.slice(at.start, at.end).replace(/^#+[ \t]*|[ \t]+#+[ \t]*$|\n[ \t>]*[-=]+\s*$/g, '')
      places.headings.push(headingPlace(visibleText(node), source, 'markdown', at))
    }
    if (node.type === 'html' && MAY_HOLD_ID.test(node.value)) readTags(node, parent)
    if (node.type === 'html' || node.type === 'text' || node.type === 'code') readBuried(node)
    else if ('children' in node) for (const child of node.children) visit(child, node)
  }
  visit(tree, tree)

  if (/\{[^{}\n]*(?:#|id=)/.test(text))
    for (const block of select(tree, ['paragraph', 'tableCell'])) {
      const { start, end } = spanOf(block)
      const code = select(block, 'inlineCode').map(spanOf)
      for (const { 1: items = '', index } of text.slice(start, end).matchAll(ATTRIBUTE_LIST)) {
        const isCode = code.some((span) => span.start <= start + index && start + index < span.end)
        const id = isCode ? undefined : idIn(items)
        if (id !== undefined) places.ids.push(id)
      }
    }
  return places
}

const isFenced = (text: string, start: number): boolean =>
  /^ {0,3}(```|~~~)/.test(text.slice(start, start + 6))
