// The code in an agent's file that speaks of the repository as it is now.
import { lineEnd, select, spanOf, spilledSamples, type Content } from '@agency-lint/engine/rules'
import type { Code } from 'mdast'
import { outside, plainSpans } from './hedges.ts'

/** A piece of the source, and its offset. */
export interface Snippet {
  text: string
  start: number
}

const SHELLS = ['sh', 'bash', 'shell', 'zsh', 'console']
const COMMENT = /(?<!\S)#.*/
/** A framework's own advice, which its tool writes into every project alike. */
const STOCK_TEXT = /^<([\w-]+-guidelines)>$[^]*?^<\/\1>/gm

/** The code spans that do not hedge, and the lines of shell fences without their comments. */
export function codeIn(content: Content): Snippet[] {
  const { tree, text } = content
  const shells = select(tree, 'code').filter(({ lang }) => SHELLS.includes(lang?.toLowerCase() ?? ''))
  const stock = [...text.matchAll(STOCK_TEXT)].map(({ 0: all, index }) => ({
    start: index,
    end: index + all.length,
  }))
  return outside([...stock, ...spilledSamples(content)], [...plainSpans(content), ...shells])
    .map((node) => ({ node, ...spanOf(node) }))
    .sort((a, b) => a.start - b.start)
    .flatMap(({ node, start, end }) => {
      if (node.type === 'code')
        return linesIn(node, content).map((line) => ({ ...line, text: line.text.replace(COMMENT, '') }))
      const ticks = text.slice(start, end).search(/[^`]/)
      return [{ text: text.slice(start + ticks, end - ticks), start: start + ticks }]
    })
}

/** Each ends where its line of the source does, which may start with the marks of a list or a quote. */
export function linesIn(fence: Code, { text }: Content): Snippet[] {
  let end = lineEnd(text, spanOf(fence).start)
  return fence.value.split('\n').map((line) => {
    end = lineEnd(text, end + 1)
    return { text: line, start: end - line.length }
  })
}
