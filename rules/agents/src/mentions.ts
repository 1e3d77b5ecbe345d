// The paths that an agent's file names.
import { defineQuery, percentDecode, select, spanOf, type Content } from '@agency-lint/engine/rules'
import { codeIn } from './code.ts'
import { treesIn } from './drawn-trees.ts'
import { PLAIN_PATH, type Mention } from './paths.ts'

const WORD = /(?<!\S)(["']*)(\S*?)["']*(?!\S)/g
const LINES = /(?::\d+(?:-\d+)?|#L\d+(?:-L?\d+)?)$/
const NOT_OF_THE_REPOSITORY = /^(?:[/@-]|\.\.)/
/** What an agent's tool keeps in any project. To name one is to speak of the tool. */
const CONVENTIONAL =
  /^\.(?:agents|claude|codex|cursor|gemini|windsurf)\/(?:settings\.json|(?:agents|commands|hooks|rules|skills)\/?)?$/
/** These commands look into the past, or make or remove the path that they name. */
const NEEDS_NO_PATH = /^\s*(?:\$ )?(?:git (?:log|show|checkout|restore|rm)|rm|mkdir|touch)\s[^;&|]*$/

/** What follows is written, and need not be there. */
const OUTPUT = /\s(?:\d?>>?|-o|--out(?:put)?|tee(?: -a)?)\s+$/

export const mentions = defineQuery('agents/mentions', (content) => ({
  words: [...inCode(content), ...inLinks(content)].sort((a, b) => a.at.start - b.at.start),
  trees: treesIn(content),
}))

const inCode = (content: Content): Mention[] =>
  codeIn(content)
    .filter(({ text }) => !NEEDS_NO_PATH.test(text))
    .flatMap(({ text, start }) =>
      [...text.matchAll(WORD)].flatMap(({ 1: quotes = '', 2: word = '', index }) => {
        const written = word.replace(LINES, '')
        if (!isPath(written) || OUTPUT.test(text.slice(0, index))) return []
        const from = start + index + quotes.length
        return { written, at: content.spanAt(from, from + written.length) }
      }),
    )

const isPath = (word: string): boolean =>
  word.includes('/') && PLAIN_PATH.test(word) && !NOT_OF_THE_REPOSITORY.test(word) && !CONVENTIONAL.test(word)

/** Cursor's own kind of link. */
const inLinks = (content: Content): Mention[] =>
  select(content.tree, 'link').flatMap((link) => {
    const path = /^mdc:([^#]+)/.exec(link.url)?.[1]?.replace(LINES, '')
    const { start, end } = spanOf(link)
    const offset = path === undefined ? -1 : content.text.slice(start, end).lastIndexOf(`mdc:${path}`)
    if (path === undefined || offset === -1) return []
    const from = start + offset + 'mdc:'.length
    return { written: percentDecode(path), at: content.spanAt(from, from + path.length) }
  })
