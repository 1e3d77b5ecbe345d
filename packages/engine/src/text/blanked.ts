import type { Span } from './span.ts'

/** `text` with `spans` overwritten, and every offset and line as it was. They are in order, and none holds another. */
export function blanked(text: string, spans: readonly Span[], filler = ' '): string {
  let shown = ''
  for (const { start, end } of spans)
    shown += text.slice(shown.length, start) + text.slice(start, end).replace(/[^\n]/g, filler)
  return shown + text.slice(shown.length)
}
