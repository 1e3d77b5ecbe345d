// The wording by which an agent's file names something without saying that it is there.
import {
  blanked,
  isExternal,
  lineEnd,
  linesOf,
  select,
  spanOf,
  visibleText,
  type Content,
  type Span,
} from '@agency-lint/engine/rules'
import type { InlineCode, Nodes, Root } from 'mdast'

type Range = Pick<Span, 'start' | 'end'>

/** Whole words, and then words of the scripts that put no space after them. */
const anyOf = (words: string, unspaced: string): RegExp =>
  new RegExp(
    `(?<![\\p{sc=Latn}\\p{sc=Cyrl}\\d_])(?:${words})(?![\\p{sc=Latn}\\p{sc=Cyrl}\\d_])|${unspaced}`,
    'iu',
  )

export const REMOVED = anyOf(
  'deleted|removed|retired|no longer|former(?:ly)?|(?:remov|elimin)[ai]d[oa]s?|supprimée?s?|entfernt|удал[её]н[аоы]?',
  '已[删刪]除|已移除|已[废廢][弃棄]|削除済|廃止|삭제[됨된되]|제거[됨된되]',
)
const CHANGED = anyOf(
  'delete|remove|eliminate|renamed|moved|replace[sd]|deprecated|previously|used to|was|were|old|legacy',
  '[旧舊]版|不再|不存在|存在しない',
)
const SUPPOSED = anyOf(
  'e\\.g(?=\\.)|examples?|(?:good|bad)(?=\\**:)|for instance|such as|(?<!-)like|if|unless|optional|create[sd]?|generate[sd]?|por e[jx]emplo|par exemple|например',
  '例如|例えば|예를 들',
)
const isHedge = (prose: string): boolean => [REMOVED, CHANGED, SUPPOSED].some((words) => words.test(prose))

const SENTENCE = /[^]+?(?:(?<!e\.g)[.!?][*_)]*(?=\s)|。|$)/gi
/** What stands right before or after a code span that is said not to be there, or to have become another. */
const DENIED_BEFORE =
  /(?:\b(?:no|not|never|instead of|rather than)|n['’]t)[*_]*(?: (?:at|in|from|use|run|add|recreate|reintroduce))?[\s*_]*$/i
const DENIED_AFTER = /^[ *_]*(?:(?:→|->|=>) *`|(?:do(?:es)?(?: not|n['’]t) exist|(?:is|are) gone)\b)/i
const DENIAL_LENGTH = 40

/** The code spans that speak of the repository as it is now. */
export function plainSpans({ tree, text }: Content): InlineCode[] {
  const spans = select(tree, 'inlineCode')
  const prose = blanked(text, spans.map(spanOf), '`')
  const hedgedLines = new Set(linesOf(prose).flatMap(({ text, line }) => (isHedge(text) ? line : [])))
  const excluded: Range[] = [
    // A hedge holds for its whole sentence, wherever that is wrapped.
    ...sentencesIn(tree, prose).filter(({ start, end }) => isHedge(prose.slice(start, end))),
    ...[...listsOfRemoved(tree), ...select(tree, 'delete'), ...linksElsewhere(tree)].map(spanOf),
  ]
  return spans.filter((span) => {
    const { start, end, line } = spanOf(span)
    return !(
      hedgedLines.has(line) ||
      excluded.some((range) => range.start <= start && start < range.end) ||
      DENIED_BEFORE.test(text.slice(Math.max(0, start - DENIAL_LENGTH), start)) ||
      DENIED_AFTER.test(text.slice(end, lineEnd(text, end)))
    )
  })
}

const sentencesIn = (tree: Root, prose: string): Range[] =>
  select(tree, 'paragraph')
    .map(spanOf)
    .flatMap(({ start, end }) =>
      [...prose.slice(start, end).matchAll(SENTENCE)].map(({ 0: sentence, index }) => ({
        start: start + index,
        end: start + index + sentence.length,
      })),
    )

/** The lists and tables right below a heading or lead-in such as "Removed in spring:". */
const listsOfRemoved = (tree: Root): Nodes[] =>
  select(tree, ['root', 'blockquote', 'listItem']).flatMap(({ children }) =>
    children.filter(({ type }, index) => {
      const above = type === 'list' || type === 'table' ? children[index - 1] : undefined
      const leadIn = above ? visibleText(above, () => ' ') : ''
      return (above?.type === 'heading' || /[:：]\s*$/.test(leadIn)) && REMOVED.test(leadIn)
    }),
  )

/** The text of a link to another site speaks of what is there. */
const linksElsewhere = (tree: Root): Nodes[] =>
  select(tree, 'link').filter(({ url }) => isExternal(url) && !url.startsWith('mdc:'))
