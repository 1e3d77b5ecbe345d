// How each link of a document would be reduced to its text.
import type { Document } from '../files/document.ts'
import { urlsInHtml } from '../markdown/html.ts'
import { select, spanOf } from '../markdown/nodes.ts'
import { urlsIn } from '../markdown/urls.ts'
import { replace, type Splice } from '../text/splice.ts'

export interface Unlinking {
  url: string
  start: number
  /** What tells that it is still there: its source, up to where a repair could first change it. */
  opening: string
  splices: Splice[]
}

export function unlinkingsIn({ tree, text, format }: Document): Unlinking[] {
  if (format !== 'markdown') return []
  const urlOf = urlsIn(tree)
  const cut = (start: number, end: number): Splice => replace({ start, end }, '')
  return select(tree, ['link', 'linkReference', 'image', 'definition', 'html']).flatMap(
    (node): Unlinking[] => {
      const { start, end } = spanOf(node)
      if (node.type === 'image')
        return [{ url: node.url, start, opening: '![', splices: [replace({ start, end }, node.alt ?? '')] }]
      if (node.type === 'definition') {
        const endsBlock = text.startsWith('\n\n', end) && text.endsWith('\n\n', start)
        const opening = text.slice(start, text.indexOf(']:', start) + 2)
        const splices = [cut(start, Math.min(text.length, end + (endsBlock ? 2 : 1)))]
        return [{ url: node.url, start, opening, splices }]
      }
      if (node.type === 'html') {
        const [href] = /^<a\s[^<>]*>$/i.test(node.value) ? urlsInHtml(node, text) : []
        const close = href ? text.indexOf('</a>', end) : -1
        return href && close !== -1
          ? [
              {
                url: href.value,
                start,
                opening: '<a',
                splices: [cut(start, end), cut(close, close + '</a>'.length)],
              },
            ]
          : []
      }
      const last = node.children.at(-1)
      const splices = [cut(start, start + 1), cut(last ? spanOf(last).end : start + 1, end)]
      return text[start] === '[' ? [{ url: urlOf(node), start, opening: '[', splices }] : []
    },
  )
}
