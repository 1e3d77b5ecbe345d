import { defineQuery, type Content } from '../files/query.ts'
import { slugger } from '../libraries.ts'
import type { Heading, Outline } from './outline.ts'

const CUSTOM_ID = /\s*\{#([^\s{}]+)\}\s*$/
/** The top, lines of the source, and a browser's search for text. */
const ALWAYS_THERE = /^(|top|l\d+(c\d+)?(-l\d+(c\d+)?)?|:~:.*)$/

/** Each heading with the fragments that lead to it, in lower case: GitHub's slug, and a `{#id}` suffix. */
export function headingAnchors({ headings }: Outline): { heading: Heading; anchors: string[] }[] {
  const slugs = new (slugger().default)()
  return headings.map((heading) => {
    const custom = CUSTOM_ID.exec(heading.text)?.[1]
    return { heading, anchors: [slugs.slug(heading.text), ...(custom ? [custom.toLowerCase()] : [])] }
  })
}

const ANCHORS = defineQuery('anchors', ({ outline }) => [
  ...headingAnchors(outline).flatMap(({ anchors }) => anchors),
  ...outline.htmlIds.map((id) => id.toLowerCase()),
])

/** The anchors of a document's headings and HTML, in lower case. */
export const anchorsIn = (content: Content): readonly string[] => content.read(ANCHORS)

/** Whether a link with this decoded fragment leads to a place in the document. */
export function hasAnchor(content: Content, fragment: string): boolean {
  const wanted = fragment.toLowerCase()
  // GitHub writes every id with this prefix, and follows links with or without it.
  const spellings = [wanted, wanted.replace(/^user-content-/, '')]
  return ALWAYS_THERE.test(wanted) || spellings.some((anchor) => anchorsIn(content).includes(anchor))
}
