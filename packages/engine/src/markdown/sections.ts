// A section is a level-2 heading outside quotes and lists, and what follows up to the next of level 1 or 2.
import type { Heading as HeadingNode, Root, RootContent } from 'mdast'
import { oneLine, visibleText } from './nodes.ts'
import type { Heading, Outline } from './outline.ts'

/** What two headings must share to be the same: `GOAL:` and `Goal (draft)` are both `goal`. */
export const sectionKey = (name: string): string =>
  oneLine(name)
    .toLowerCase()
    .replace(/(?<=\S) ?\([^()]*\)$/, '')
    .replace(/(?<![ :–—-])[ :–—-]+$/, '')

export interface Section {
  heading: Heading
  /** Where the next section starts; `Infinity` for the last. */
  end: number
}

export function sectionsOf({ headings }: Outline, level: number | 'any' = 2): Section[] {
  const bounds = headings.filter(({ nested }) => !nested)
  const sections = bounds.map((heading) => ({ heading, end: Infinity }))
  const open: Section[] = []
  for (const section of sections) {
    const { depth, start } = section.heading
    while ((open.at(-1)?.heading.depth ?? 0) >= depth) (open.pop() as Section).end = start
    open.push(section)
  }
  return sections.filter(({ heading }) => level === 'any' || heading.depth === level)
}

/** Of two sections with one name, the first counts. */
export function findSection(outline: Outline, name: string): Section | undefined {
  const key = sectionKey(name)
  return sectionsOf(outline).find(({ heading }) => sectionKey(heading.text) === key)
}

/** The top-level blocks that follow `heading`, up to the next heading of `depth` or a higher level. */
export function blocksUnder(tree: Root, heading: HeadingNode, depth: number = heading.depth): RootContent[] {
  const rest = tree.children.slice(tree.children.indexOf(heading) + 1)
  const end = rest.findIndex((node) => node.type === 'heading' && node.depth <= depth)
  return end === -1 ? rest : rest.slice(0, end)
}

/** `findSection` for those who need the section's content. */
export function sectionIn(
  tree: Root,
  name: string,
): { heading: HeadingNode; blocks: RootContent[] } | undefined {
  const key = sectionKey(name)
  const heading = tree.children.find(
    (node): node is HeadingNode =>
      node.type === 'heading' && node.depth === 2 && sectionKey(visibleText(node)) === key,
  )
  return heading && { heading, blocks: blocksUnder(tree, heading) }
}
