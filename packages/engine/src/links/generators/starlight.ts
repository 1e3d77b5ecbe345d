import { defineAnchors, githubSlug } from '../../markdown/anchors.ts'
import { isWithin, relativePath } from '../../util/paths.ts'
import { frontmatterOf, mentions } from '../settings.ts'
import { fileOf, folderAddress, isPage, isRooted, withoutEnding, type Generator } from '../site.ts'
import { importsContent } from './mdx-imports.ts'

const anchors = defineAnchors({
  name: 'starlight',
  slug: githubSlug,
  // Astro drops a final hyphen.
  variants: ({ title }) => [githubSlug(title).replace(/-$/, '')],
  includes: importsContent(/^(@astrojs\/starlight|astro:)/),
  always: /^(_top$|(user-content-)?fn(ref)?-)/,
})

const addsPages = mentions(/from ['"]starlight-(openapi|typedoc|blog|changelogs|obsidian|versions|auto-)/)
const linksFiles = mentions(/relative-markdown-links|(remark|rehype)[\w-]*links?\b(?<!external-?links)/i)

export const starlight: Generator = {
  name: 'starlight',
  title: 'Starlight',
  marker: 'astro\\.config\\.[cm]?[jt]s',
  confirms: mentions(/@astrojs\/starlight/),
  describe({ tree, root, config, at, contentAt }) {
    const source = config.get('srcDir').text ?? 'src'
    const [content, routes] = [contentAt(`${source}/content/docs`), at(source, 'pages')]
    const scripts = tree.filesIn(root).filter((path) => /(^|\/)astro\.config\./.test(path))
    const locales = config.find('locales').flatMap(({ entries }) => entries.map(([name]) => name))
    const usual = config.find('defaultLocale')[0]?.text ?? 'root'
    const hasUnknownLocales = config.find('locales').some((one) => one.isComputed)
    const isLocale = (name: string): boolean =>
      hasUnknownLocales ? /^[a-z]{2}(-\w+)?$/.test(name) : locales.includes(name)
    const patterns = [
      ...tree.filesUnder(routes).map((path) => `/${withoutEnding(relativePath(routes, path))}`),
      ...config.get('redirects').entries.map(([address]) => address),
    ]
    const rewritesLinks = scripts.some((path) => linksFiles(tree, path))
    return {
      content: [content],
      statics: [at(config.get('publicDir').text ?? 'public')],
      base: { path: config.get('base') },
      generated: patterns.map((pattern) => pattern.replace(/\[.*?\]/g, '*')),
      movesPages: config.get('redirects').isIncomplete || scripts.some((path) => addsPages(tree, path)),
      isPartial: (path) => /(^|\/)_/.test(relativePath(content, path)),
      addressesOf(path) {
        if (!isWithin(path, content) || !(isPage(path) || path.endsWith('.mdoc'))) return []
        const slug = frontmatterOf(tree, path).get('slug').text
        if (slug !== undefined) return [`/${slug}/`.replace(/\/+/g, '/')]
        return [folderAddress(relativePath(content, path)).split('/').map(githubSlug).join('/')]
      },
      fallback: (address) =>
        isLocale(address.split('/')[1] ?? '')
          ? address.replace(/^\/[^/]*/, usual === 'root' ? '' : `/${usual}`)
          : undefined,
      lookups(request) {
        const [file, address] = [{ file: fileOf(request, content) }, { address: request.path }]
        if (request.type === 'image' && /^[~@]|^\/?src\//.test(request.path)) return ['unknown']
        if (request.type === 'image' && !isRooted(request)) return [file]
        const mayBeFile = isPage(request.path) ? rewritesLinks : request.type === 'definition'
        return mayBeFile ? [address, file] : [address]
      },
      anchors,
    }
  },
}
