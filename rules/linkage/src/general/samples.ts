// Sample documents that spill out of their code block.
import { defineQuery, select, spanOf } from '@agency-lint/engine/rules'

/**
 * Fences do not nest. The end of a sample's first code block ends the sample too, and its own end opens a block,
 * which swallows the next opening fence or the rest of the file. These are the stretches in between.
 */
export const SPILLED = defineQuery('linkage/spilled-samples', ({ tree, text }) => {
  const stretches: { start: number; end: number }[] = []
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
})
