// The tags in a document's HTML.
import type { Html } from 'mdast'
import { htmlparser } from '../libraries.ts'
import { spanOf } from './nodes.ts'

export interface Attribute {
  name: string
  /** With character references decoded. */
  value: string
  /** Of the value as it is written, without its quotes. */
  start: number
  end: number
}

export interface Tag {
  /** As written: in MDX and Vue, a capital starts the name of a component. */
  name: string
  attributes: Attribute[]
  start: number
  /** What a heading holds, as far as it lies in this node. */
  text: string
  isClosed: boolean
}

const BEFORE_VALUE = /^[^=]*=\s*["']?/

export const isHeadingTag = ({ name }: Tag): boolean => /^h[1-6]$/i.test(name)

/** The opening tags of a node, outside comments and scripts. `text` is the whole document. */
export function tagsIn(node: Html, text: string): Tag[] {
  const { start: offset, end } = spanOf(node)
  // Inside a quote, the source has marks that are no part of the HTML.
  const written = text.slice(offset, end)
  const source =
    written === node.value
      ? written
      : written.replace(/\n[ \t>]*>(?= *\S)/g, (marks) => ' '.repeat(marks.length))
  const tags: Tag[] = []
  let heading: Tag | undefined
  const parser = new (htmlparser().Parser)(
    {
      onopentagname(name) {
        const tag = { name, attributes: [], start: offset + parser.startIndex, text: '', isClosed: false }
        tags.push(tag)
        if (isHeadingTag(tag)) heading = tag
      },
      onattribute(name, value, quote) {
        const { startIndex, endIndex } = parser
        const lead = BEFORE_VALUE.exec(source.slice(startIndex, endIndex))?.[0].length
        if (lead === undefined) return
        const range = { start: offset + startIndex + lead, end: offset + endIndex - (quote ? 1 : 0) }
        tags.at(-1)?.attributes.push({ name, value, ...range })
      },
      ontext(piece) {
        if (heading) heading.text += piece
      },
      onclosetag(name, isImplied) {
        if (heading?.name !== name) return
        heading.isClosed = !isImplied
        heading = undefined
      },
    },
    { lowerCaseTags: false, recognizeSelfClosing: true },
  )
  parser.end(source)
  return tags
}

/** It is also asked of a whole document, where a tag that wraps inside a quote has `>` in it. */
export const MAY_HOLD_URL = /=(?<=\bsrcset[\s>]*=)|=(?<=\b(?:href|src|poster)[\s>]*=)\s*(?!["']?https?:)/i

/** A candidate of `srcset` runs to white space, and so may hold commas. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:,|\s[^,]*|$)/g

/** The `href`, `src` and `poster` of a node's tags, and each candidate of their `srcset`. */
export function urlsInHtml(node: Html, text: string): Attribute[] {
  return tagsIn(node, text).flatMap(({ name: tag, attributes }) =>
    attributes.flatMap((attribute): Attribute[] => {
      const { name, value, start, end } = attribute
      // An expression, or what a component does with its `src`, is known only to the code.
      const isComponent = /^[A-Z].*[a-z]|-/.test(tag)
      if (text[start] === '{' || (isComponent && name !== 'href')) return []
      if (['href', 'src', 'poster'].includes(name)) return [{ ...attribute, value: value.trim() }]
      if (name !== 'srcset' || value.includes('{')) return []
      return [...text.slice(start, end).matchAll(CANDIDATE)].map(({ 1: url = '', index }) => ({
        name,
        value: url,
        start: start + index,
        end: start + index + url.length,
      }))
    }),
  )
}
