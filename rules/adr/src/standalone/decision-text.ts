// The text of a decision, in a form that wrapping, emphasis and link targets do not change.
import { blocksUnder, headingName, oneLine, select, visibleText } from '@agency-lint/engine/rules'
import type { Heading, Nodes, Root } from 'mdast'

const DECISION_HEADINGS = ['decision', 'decisions', 'decision outcome']

const textsIn = (nodes: readonly Nodes[]): string[] =>
  select(nodes, ['paragraph', 'heading', 'tableRow', 'code']).map((node) =>
    node.type === 'code' ? node.value : visibleText(node),
  )

const squeezed = (text: string): string => text.replace(/\s+/g, '')

/** The paragraphs, list items, table rows and code blocks of its decision. A status may be stated there, and may change. */
export function decisionTexts(tree: Root): string[] {
  const headings = tree.children.filter((node): node is Heading => node.type === 'heading')
  const under = (names: readonly string[]): Nodes[] =>
    headings
      .filter((heading) => names.includes(headingName(visibleText(heading))))
      .flatMap((heading) => blocksUnder(tree, heading))
  const status = new Set(under(['status']))
  const blocks = new Set(
    under(DECISION_HEADINGS).filter((block) => block.type !== 'heading' && !status.has(block)),
  )
  return textsIn([...blocks])
    .map(oneLine)
    .filter((text) => !/^status ?:/i.test(text))
}

/** Those of `texts` that are nowhere in `tree`. */
export function absentFrom(tree: Root, texts: readonly string[]): string[] {
  const present = textsIn([tree]).map(squeezed)
  const [unchanged, whole] = [new Set(present), present.join('')]
  return texts.filter((text) => !unchanged.has(squeezed(text)) && !whole.includes(squeezed(text)))
}
