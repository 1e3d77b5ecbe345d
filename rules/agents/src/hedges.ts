// The wording by which an agent's file names something without saying that it is there.
import {
  blanked,
  isExternal,
  linesOf,
  select,
  spanOf,
  type Content,
  type Span,
} from '@agency-lint/engine/rules'
import type { InlineCode, Nodes, Table } from 'mdast'

type Range = Pick<Span, 'start' | 'end'>

const SUPPOSED = String.raw`e\.g(?=\.)|examples?|for instance|such as|(?<!-)like|if|unless|optional|create[sd]?|generate[sd]?`
const PAST = 'deleted?|removed?|renamed|moved|eliminate|no longer|formerly|previously|was|were|old|legacy'
const HEDGE = new RegExp(String.raw`(?<![\p{sc=Latn}\d_])(?:${SUPPOSED}|${PAST})(?![\p{sc=Latn}\d_])`, 'iu')
const SENTENCE = /[^]+?(?:(?<!e\.g)[.!?][*_)]*(?=\s)|。|$)/gi

export const outside = <Node extends Nodes>(ranges: readonly Range[], nodes: readonly Node[]): Node[] =>
  nodes.filter((node) => {
    const at = spanOf(node).start
    return !ranges.some(({ start, end }) => start <= at && at < end)
  })

/** The code spans that speak of the repository as it is now. */
export function plainSpans({ tree, text }: Content): InlineCode[] {
  const spans = select(tree, 'inlineCode')
  const prose = blanked(text, spans.map(spanOf), '`')
  const hedges = ({ start, end }: Range): boolean => HEDGE.test(prose.slice(start, end))
  const sentencesIn = ({ start, end }: Range): Range[] =>
    [...prose.slice(start, end).matchAll(SENTENCE)].map(({ 0: sentence, index }) => ({
      start: start + index,
      end: start + index + sentence.length,
    }))
  const hedgedColumns = ({ children: [head, ...rows] }: Table): Nodes[] =>
    head?.children.flatMap((cell, column) =>
      hedges(spanOf(cell)) ? rows.flatMap(({ children }) => children[column] ?? []) : [],
    ) ?? []
  // The text of a link to another site speaks of what is there.
  const elsewhere = select(tree, 'link').filter(({ url }) => isExternal(url) && !url.startsWith('mdc:'))
  const excluded = [
    // A hedge holds for its line, and for its sentence wherever that is wrapped.
    ...[...linesOf(prose), ...select(tree, 'paragraph').map(spanOf).flatMap(sentencesIn)].filter(hedges),
    ...[...select(tree, 'table').flatMap(hedgedColumns), ...select(tree, 'delete'), ...elsewhere].map(spanOf),
  ]
  return outside(excluded, spans)
}
