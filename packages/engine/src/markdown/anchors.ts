import { slugger } from '../libraries.ts'
import type { Heading, Outline } from './outline.ts'

const CUSTOM_ID = /\s*\{#([^\s{}]+)\}\s*$/

/** Each heading with the fragments that lead to it, in lower case: GitHub's slug, and a `{#id}` suffix. */
export function headingAnchors({ headings }: Outline): { heading: Heading; anchors: string[] }[] {
  const slugs = new (slugger().default)()
  return headings.map((heading) => {
    const custom = CUSTOM_ID.exec(heading.text)?.[1]
    return { heading, anchors: [slugs.slug(heading.text), ...(custom ? [custom.toLowerCase()] : [])] }
  })
}
