// The MUST and MUST NOT statements of a document.
import {
  masked,
  oneLine,
  select,
  visibleLocator,
  visibleText,
  type Content,
  type Span,
} from '@agency-lint/engine/rules'
import type { Nodes } from 'mdast'

export interface Requirement {
  forbids: boolean
  /** What follows the keyword. */
  phrase: string
  at: () => Span
}

export const MOST_WORDS = 10
/** In characters, so that a long paragraph is not read again for each keyword in it. */
const LONGEST_PHRASE = 1000
const KEYWORD = /(?<![\p{L}\p{N}_])MUST(\s+NOT)?(?![\p{L}\p{N}_])/gu

/** The paragraph that defines the keywords uses them all, and demands nothing. */
const isBoilerplate = (text: string): boolean =>
  /BCP\s+14/.test(text) || (/RFC\s+2119/.test(text) && /RFC\s+8174/.test(text))

function phraseAt(text: string, start: number): string {
  const [sentence = ''] = text.slice(start, start + LONGEST_PHRASE).split(/[.;](?:\s|$)/, 1)
  return oneLine(sentence).split(' ', MOST_WORDS).join(' ')
}

function requirementsIn(block: Nodes, content: Content): Requirement[] {
  const text = visibleText(block)
  if (!text.includes('MUST')) return []
  if (block.type === 'paragraph' && isBoilerplate(text)) return []
  const locate = visibleLocator(content, block)
  const outsideCode = visibleText(block, masked)
  return [...outsideCode.matchAll(KEYWORD)].map(({ 0: keyword, 1: not, index }) => ({
    forbids: not !== undefined,
    phrase: phraseAt(text, index + keyword.length),
    at: () => locate(index, index + keyword.length),
  }))
}

/** None where nothing is forbidden, because nothing can be contradicted then. */
export const requirementsOf = (content: Content): Requirement[] =>
  content.text.includes('NOT')
    ? select(content.tree, ['paragraph', 'heading']).flatMap((block) => requirementsIn(block, content))
    : []
