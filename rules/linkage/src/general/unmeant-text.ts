// Stretches of a document that are parsed as its text, and are not meant as such.
import { defineQuery, select, spanOf, type Content } from '@agency-lint/engine/rules'

interface Stretch {
  start: number
  end: number
}

/**
 * Fences do not nest. The end of a sample's first code block ends the sample too, and its own end opens a block,
 * which swallows the next opening fence or the rest of the file. These are the stretches in between.
 */
function spilledSamples({ tree, text }: Content): Stretch[] {
  const stretches: Stretch[] = []
  let since: number | undefined
  for (const block of select(tree, 'code')) {
    const { start, end } = spanOf(block)
    const [first = '', ...lines] = text.slice(start, end).split('\n')
    const fence = /^(`{3,}|~{3,})/.exec(first)?.[0]
    if (fence === undefined) continue
    const swallowed = lines.filter((line) => line.startsWith(fence) && /^[`~]+ ?\w/.test(line)).length
    if (since === undefined) {
      if (swallowed > 0 && /^(md|mdx|markdown|text|)$/.test(block.lang ?? '')) since = end
    } else if (!block.lang && (swallowed > 0 || !lines.some((line) => line.includes(fence)))) {
      stretches.push({ start: since, end: start })
      since = swallowed > 1 ? end : undefined
    }
  }
  return stretches
}

const liquidComments = ({ text }: Content): Stretch[] =>
  [...text.matchAll(/\{%-?\s*comment\b[^]*?(\bendcomment\b|$)/g)]
    .filter(([, closer]) => closer)
    .map(({ 0: { length }, index }) => ({ start: index, end: index + length }))

export const UNMEANT = defineQuery('linkage/unmeant-text', (content) => [
  ...spilledSamples(content),
  ...liquidComments(content),
])
