import { defineAnchors } from '../../markdown/anchors.ts'
import { dirname, joinPath } from '../../util/paths.ts'
import { mentions } from '../settings.ts'
import { fileOf, isHtml, isPage, type Generator, type Lookup } from '../site.ts'

const slug = (title: string): string =>
  /:id=(\S+)/.exec(title)?.[1] ??
  title
    .replace(/\{docsify-ignore(-all)?\}/, '')
    .trim()
    .replace(/[A-Z]/g, (letter) => letter.toLowerCase())
    .replace(
      /<[^>]+>|[\p{Extended_Pictographic}\ufe0f\u2000-\u206f\u2e00-\u2e7f\\'!"#$%&()*+,./:;<=>?@[\]^`{|}~]/gu,
      '',
    )
    .replace(/\s/g, '-')
    .replace(/^\d/, '_$&')

const anchors = defineAnchors({
  name: 'docsify',
  slug,
  includes: /\.(md|markdown|html) +['"]:include/,
  // It slugs the fragment too, and its versions differ on emoji and on runs of hyphens.
  fold: (fragment) =>
    slug(fragment)
      .replace(/-+/g, '-')
      .replace(/^[-_]+|-$/g, ''),
})

const namesDocsify = mentions(/\$docsify/)

export const docsify: Generator = {
  name: 'docsify',
  title: 'docsify',
  marker: 'index\\.html',
  // A built site has thousands of these, which need not be opened.
  confirms: (tree, marker, root) => tree.filesUnder(root).some(isPage) && namesDocsify(tree, marker),
  describe({ tree, root, config, at }) {
    const basePath = config.get('basePath').text ?? ''
    const content = basePath && tree.hasFolder(at(`./${basePath}`)) ? at(`./${basePath}`) : root
    const isRelative = config.get('relativePath').value === true
    // The patterns are the user's, so only the text before the first special character is compared.
    const aliases = config
      .get('alias')
      .entries.map(([pattern]) => pattern)
      .filter((pattern) => !/_(side|nav)bar/.test(pattern))
    const stems = aliases.map((pattern) => /[\w/-]{2,}/.exec(pattern)?.[0] ?? '')
    const isUnknown = config.isComputed || ['alias', 'relativePath'].some((key) => config.get(key).isComputed)
    return {
      content: [content],
      fragmentParameter: 'id',
      // In the root of a repository, its files are read on GitHub as much.
      isAlsoOnGitHub: () => content === '.',
      lookups(request): Lookup[] {
        const { path, type, from } = request
        const [near, far] = [fileOf(request, content), joinPath(content, `./${path}`)]
        if (type === 'image') return [{ file: near }, { file: joinPath(dirname(from), `./${path}`) }]
        if (isHtml(request)) return [{ file: far, orFolder: true }, { file: near }]
        const file = isRelative ? near : far
        const files = path.endsWith('/') ? [joinPath(file, 'README.md')] : [file, `${file}.md`]
        // What is embedded, and a definition's image, start at the page.
        const embedded = /\.\w+$/.test(path) && (!isPage(path) || /(^|\/)_/.test(path)) ? [near] : []
        const mayBeAlias = isUnknown || stems.some((stem) => `/${path}`.includes(stem))
        return [
          ...[...files, ...embedded].map((one) => ({ file: one })),
          ...(mayBeAlias ? ['unknown' as const] : []),
        ]
      },
      anchors,
    }
  },
}
