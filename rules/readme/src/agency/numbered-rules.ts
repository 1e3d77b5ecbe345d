// The rules of a README: list items that open with a bold `R.n`.
import {
  defineQuery,
  masked,
  oneLine,
  select,
  spanOf,
  visibleLocator,
  visibleText,
  type Span,
} from '@agency-lint/engine/rules'
import type { ListItem } from 'mdast'

export interface NumberedRule {
  number: number
  /** Without its id, and without the rules nested in it. */
  text: string
  at: Span
}

/** `R.4.4` and `ADR.1` are ids of other families. */
const ID = /(?<![\w.])R\.(\d+)(?!\w|\.\d)/g

function ruleIn(item: ListItem): NumberedRule | [] {
  const [paragraph] = item.children
  const [opening] = paragraph?.type === 'paragraph' ? paragraph.children : []
  if (opening?.type !== 'strong') return []
  const [id] = visibleText(opening).matchAll(ID)
  if (id?.index !== 0) return []
  const own = item.children.filter(
    (block) => block.type !== 'list' || block.children.flatMap(ruleIn).length === 0,
  )
  const text = oneLine(
    own
      .map((block) => visibleText(block))
      .join(' ')
      .slice(id[0].length),
  )
  return { number: Number(id[1]), text, at: spanOf(opening) }
}

export const numberedRules = defineQuery('readme/rules', ({ tree }) =>
  select(tree, 'listItem').flatMap(ruleIn),
)

/** Every `R.n` outside code, those that open a rule included. */
export const citations = defineQuery('readme/citations', (content) =>
  select(content.tree, ['paragraph', 'heading', 'tableCell']).flatMap((block) => {
    const locate = visibleLocator(content, block)
    const prose = visibleText(block, masked)
    return [...prose.matchAll(ID)].map(({ 0: id, 1: number, index }) => ({
      number: Number(number),
      at: locate(index, index + id.length),
    }))
  }),
)
