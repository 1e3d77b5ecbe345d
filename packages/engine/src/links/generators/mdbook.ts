import { defineAnchors } from '../../markdown/anchors.ts'
import { isWithin, relativePath } from '../../util/paths.ts'
import { fileOf, isImage, isPage, isRooted, withoutEnding, type Generator } from '../site.ts'

const anchors = defineAnchors({
  name: 'mdbook',
  slug: (title) =>
    title
      .trim()
      .toLowerCase()
      .replace(/[^\p{Alphabetic}\p{N}_\s-]/gu, '')
      .replace(/\s/g, '-'),
  includes: /\{\{\s*#include/,
  always: /^(footnote-|fr-)/,
})

export const mdbook: Generator = {
  name: 'mdbook',
  title: 'mdBook',
  marker: 'book\\.toml',
  describe({ config, contentAt }) {
    const content = contentAt(config.get('book', 'src').text ?? 'src')
    const redirects = config.get('output', 'html', 'redirect').entries.map(([address]) => address)
    const hasPreprocessor = config.get('preprocessor').isSet
    return {
      content: [content],
      base: { path: config.get('output', 'html', 'site-url') },
      generated: ['/', '/print.html', ...redirects.map((address) => address.replace(/#.*/, ''))],
      addressesOf(path) {
        const inner = relativePath(content, path)
        return [
          isPage(path) ? `/${withoutEnding(inner).replace(/(^|\/)README$/i, '$1index')}.html` : `/${inner}`,
        ]
      },
      lookups(request) {
        const file = fileOf(request, content)
        if (!isRooted(request) && !isWithin(file, content)) return [{ file, orFolder: true }, 'unknown']
        // A preprocessor may give a bare name a meaning.
        const isName = hasPreprocessor && !/\/|\.(md|html)$/.test(request.path) && !isImage(request)
        if (isName) return [{ file }, 'doubt']
        return [{ file }, { address: request.path.replace(/\.md$/, '.html') }]
      },
      anchors,
    }
  },
}
