import {
  defineCheck,
  defineQuery,
  masked,
  memoize,
  oneLine,
  quote,
  select,
  spanOf,
  visibleLocator,
  visibleText,
  type Content,
  type Locator,
} from '@agency-lint/engine/rules'
import { PHRASES, wholeWords } from './words.ts'

/** Comments, elements that hold code or a quotation, and the tags of all others. */
const HIDDEN_HTML =
  /<!--[^]*?(?:-->|$)|<(pre|code|script|style|blockquote)\b[^]*?(?:<\/\1>|$)|<[^<>]*>|`[^`\n]*`/gi

/** The text that speaks to the agent. Prompts often wrap some in tags, which Markdown takes for HTML. */
function* passagesOf(content: Content): Iterable<{ text: string; locate: Locator }> {
  const leaves = ['paragraph', 'heading', 'tableCell'] as const
  for (const block of select(content.tree, [...leaves, 'html'], [...leaves, 'blockquote'])) {
    const { start, end } = spanOf(block)
    yield block.type === 'html'
      ? {
          text: content.text.slice(start, end).replace(HIDDEN_HTML, masked),
          locate: (from, to = from) => content.spanAt(start + from, start + to),
        }
      : { text: visibleText(block, masked), locate: visibleLocator(content, block) }
  }
}

const occurrencesOf = memoize((phrases: readonly string[]) => {
  const pattern = wholeWords(phrases)
  return defineQuery(`prompts/phrases.${JSON.stringify(phrases)}`, (content) =>
    [...passagesOf(content)].flatMap(({ text, locate }) =>
      [...text.matchAll(pattern)].map(({ 0: found, index }) => ({
        phrase: oneLine(found).toLowerCase(),
        at: locate(index, index + found.length),
      })),
    ),
  )
})

export default defineCheck({
  code: 'PROMPT.CONTEXT',
  name: 'prompts/self-contained',
  tier: 'advisory',
  options: {
    phrases: {
      default: [
        'this conversation',
        'as discussed above',
        'the user mentioned',
        'see the previous message',
        'as we discussed',
        'in our previous',
        'you mentioned',
        'earlier you said',
      ],
      description: 'The phrases that lean on a conversation, matched as whole words in any case.',
      schema: PHRASES,
    },
  },
  docs: {
    summary: 'A prompt does not refer to a conversation that its reader has not seen.',
    details:
      'The agent that runs a prompt starts with nothing else. Frontmatter, code, comments and block quotes are not searched, ' +
      'so put a phrase in one of those to talk about it.',
    example: {
      failing: {
        'prompts/tides/prompt.md': '---\ntype: prompt\n---\n\nCompare the feeds that you mentioned.\n',
      },
      passing: {
        'prompts/tides/prompt.md':
          '---\ntype: prompt\n---\n\nCompare the feeds listed in `data/feeds.csv`.\n',
      },
    },
  },
  each: ({ repo }) => repo.entries('prompt'),
  judge: ({ document }, { options }) =>
    document.read(occurrencesOf(options.phrases)).map(({ phrase, at }) => ({
      message: `${quote(phrase)} refers to a conversation that the prompt's reader has not seen; state the facts, or link to them`,
      at,
    })),
})
