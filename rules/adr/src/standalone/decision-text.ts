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

const CONTEXT = 2

/** The words of `text` that the most similar block of `tree` lacks, with a few on either side. */
export function wordsGone(tree: Root, text: string): string {
  const words = text.split(' ')
  const common = (a: readonly string[], b: readonly string[]): number => {
    const first = a.findIndex((word, index) => word !== b[index])
    return first === -1 ? a.length : first
  }
  const [{ head, tail } = { head: 0, tail: 0 }] = textsIn([tree])
    .map((block) => oneLine(block).split(' '))
    .map((other) => {
      const head = common(words, other)
      return { head, tail: common(words.slice(head).reverse(), other.toReversed()) }
    })
    .sort((a, b) => b.head + b.tail - a.head - a.tail)
  const [start, end] = [Math.max(0, head - CONTEXT), words.length - tail + CONTEXT]
  return `${start > 0 ? '…' : ''}${words.slice(start, end).join(' ')}${end < words.length ? '…' : ''}`
}
