import { defineReading, isExternal, select, spanOf } from '@agency-lint/engine'

const TAG = /<!--[^]*?(?:-->|$)|<[a-z][^<>]*>/gi
const ATTRIBUTE = /\s(?:href|src)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/dgi

/** The relative `href` and `src` values in a document's HTML, to which the Markdown parser does not look. */
export const HTML_LINKS = defineReading('edit/html-links', (content) => {
  const { text } = content
  if (!/(href|src)\s*=/i.test(text)) return []
  return select(content.tree, 'html').flatMap((node) => {
    const { start, end } = spanOf(node)
    const tags = [...text.slice(start, end).matchAll(TAG)].filter(([tag]) => !tag.startsWith('<!--'))
    return tags.flatMap(({ 0: tag, index }) =>
      [...tag.matchAll(ATTRIBUTE)].flatMap(({ indices }) => {
        const [from, to] = indices?.slice(1).find(Boolean) ?? [0, 0]
        const url = tag.slice(from, to)
        return isExternal(url) ? [] : { url, start: start + index + from, end: start + index + to }
      }),
    )
  })
})
