// The code in an agent's file that speaks of the repository as it is now.
import {
  blanked,
  isExternal,
  lineEnd,
  linesOf,
  select,
  spanOf,
  type Content,
} from '@agency-lint/engine/rules'
import type { Code, Nodes } from 'mdast'

/** A piece of the source, and its offset. */
export interface Snippet {
  text: string
  start: number
}

const SHELLS = ['sh', 'bash', 'shell', 'zsh', 'console']
const HEDGE =
  /\be\.g\.|\b(?:examples?|for instance|such as|like|if|unless|optional|create[sd]?|generate[sd]?|deleted?|removed?|renamed|moved|eliminate|no longer|former(?:ly)?|previously|replace[sd]|retired|deprecated|used to|was|were|old|legacy)\b/i
const SENTENCE = /[^]+?(?:(?<!e\.g)[.!?][*_)]*(?=\s)|$)/gi
/** What stands before an arrow to other code has become that. */
const BECAME = /^ *(?:→|->|=>) *`/
/** What follows a denial is not said to be there. */
const DENIED = /\b(?:not|never|instead of|rather than)(?: (?:at|in|from))?[\s*_]*$/i
const DENIAL_LENGTH = 40
/** A framework's own advice, which its tool writes into every project alike. */
const STOCK_TEXT = /^<([\w-]+-guidelines)>$[^]*?^<\/\1>/gm

/** The code spans in lines and sentences that do not hedge, and the lines of shell fences without their comments. */
export function codeIn(content: Content): Snippet[] {
  const commands = select(content.tree, 'code')
    .filter(({ lang }) => SHELLS.includes(lang?.toLowerCase() ?? ''))
    .flatMap((fence) => linesIn(fence, content))
    .map(({ text, start }) => ({ text: text.replace(/(?<!\S)#.*/, ''), start }))
  const stock = matchesIn({ text: content.text, start: 0 }, STOCK_TEXT)
  const isOwn = ({ start }: Snippet): boolean => !stock.some((block) => holds(block, start))
  return [...plainSpans(content), ...commands].filter(isOwn).sort((a, b) => a.start - b.start)
}

function plainSpans({ tree, text }: Content): Snippet[] {
  const spans = select(tree, 'inlineCode')
  const prose = blanked(text, spans.map(spanOf), '`')
  const hedged = new Set(linesOf(prose).flatMap((line) => (HEDGE.test(line.text) ? line.line : [])))
  // A hedge holds for its whole sentence, wherever that is wrapped.
  const sentences = sentencesIn(tree, prose).filter((sentence) => HEDGE.test(sentence.text))
  // The text of a link to another site speaks of what is there.
  const elsewhere = new Set(
    select(
      select(tree, 'link').filter(({ url }) => isExternal(url) && !url.startsWith('mdc:')),
      'inlineCode',
    ),
  )
  return spans.flatMap((span) => {
    const { start, end, line } = spanOf(span)
    const isHedged = hedged.has(line) || sentences.some((sentence) => holds(sentence, start))
    const isDisowned =
      DENIED.test(text.slice(Math.max(0, start - DENIAL_LENGTH), start)) ||
      BECAME.test(text.slice(end, lineEnd(text, end)))
    if (isHedged || isDisowned || elsewhere.has(span)) return []
    const ticks = text.slice(start, end).search(/[^`]/)
    return { text: text.slice(start + ticks, end - ticks), start: start + ticks }
  })
}

const sentencesIn = (tree: Nodes, prose: string): Snippet[] =>
  select(tree, 'paragraph')
    .map(spanOf)
    .flatMap(({ start, end }) => matchesIn({ text: prose.slice(start, end), start }, SENTENCE))

const matchesIn = ({ text, start }: Snippet, pattern: RegExp): Snippet[] =>
  [...text.matchAll(pattern)].map((match) => ({ text: match[0], start: start + match.index }))

const holds = ({ text, start }: Snippet, offset: number): boolean =>
  start <= offset && offset < start + text.length

/** Each ends where its line of the source does, which may start with the marks of a list or a quote. */
export function linesIn(fence: Code, { text }: Content): Snippet[] {
  let end = lineEnd(text, spanOf(fence).start)
  return fence.value.split('\n').map((line) => {
    end = lineEnd(text, end + 1)
    return { text: line, start: end - line.length }
  })
}
