import type { Content } from '../files/query.ts'
import type { Span } from '../text/span.ts'
import { select, spanOf } from './nodes.ts'

type Stretch = Pick<Span, 'start' | 'end'>

/**
 * Fences do not nest. The end of a sample's first code block ends the sample too, and its own end opens a block,
 * which swallows the next opening fence or the rest of the file. These are the stretches in between.
 */
export function spilledSamples({ tree, text }: Content): Stretch[] {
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
