// Finds a part of a document by words of its heading, at any level: "Topology" is also "4. Repository topology".
import type { Heading, Root, RootContent } from 'mdast'
import { visibleText } from '../../markdown/nodes.ts'
import { blocksUnder } from '../../markdown/sections.ts'
import { toList } from '../../util/collections.ts'

export interface Part {
  /** Absent for the whole document. */
  heading?: Heading
  blocks: RootContent[]
}

/** In lower case and joined by blanks, without a number such as `4.` or `6.1` before them. */
export const wordsOfHeading = (text: string): string =>
  text
    .toLowerCase()
    .replace(/^§? ?\d[\d.]*[):]?\s/, '')
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)
    .join(' ')

/** A heading with just these words comes first, then the highest that has them. The title only names the project. */
export function partOf(tree: Root, section: string | undefined): Part | undefined {
  if (section === undefined) return { blocks: tree.children }
  const wanted = wordsOfHeading(section)
  const headings = tree.children.filter((node) => node.type === 'heading')
  const title = headings[0]?.depth === 1 ? headings[0] : undefined
  const wordsOf = (heading: Heading): string => wordsOfHeading(visibleText(heading))
  const fitting = headings
    .filter((heading) => heading !== title && ` ${wordsOf(heading)} `.includes(` ${wanted} `))
    .sort((a, b) => a.depth - b.depth)
  const heading = [...fitting, ...toList(title)].find((one) => wordsOf(one) === wanted) ?? fitting[0]
  return heading && { heading, blocks: blocksUnder(tree, heading) }
}
