import type { Root } from 'mdast'
import type { Span } from '../text/span.ts'
import { select, spanOf } from './nodes.ts'

const FENCE_LINE = /^ {0,3}```.*/gm

/**
 * The text that its author put into a fence, and that the end of an inner fence let out again.
 * It reaches to the line that was meant to close the outer one, which a parser takes for the start of another.
 */
export function spilledFromFences(tree: Root, text: string): Pick<Span, 'start' | 'end'>[] {
  const fences = select(tree, 'code').filter((block) => /^```(?!`)/.test(text.slice(spanOf(block).start)))
  return fences.flatMap((fence, index) => {
    // One that wraps the whole file is a slip of the tool that wrote it, and holds no sample.
    if (spanOf(fence).start === 0 || !/\w/.test(fence.value.match(FENCE_LINE)?.at(-1) ?? '')) return []
    const closing = fences.slice(index + 1).find(({ lang }) => !lang)
    return closing ? { start: spanOf(fence).end, end: spanOf(closing).start } : []
  })
}
