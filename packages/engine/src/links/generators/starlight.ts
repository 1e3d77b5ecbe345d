import { defineAnchors, githubSlug } from '../../markdown/anchors.ts'
import { isWithin, relativePath } from '../../util/paths.ts'
import { frontmatterOf, mentions } from '../settings.ts'
import {
  ANY_ADDRESS,
  fileOf,
  folderAddress,
  isPage,
  isRooted,
  withoutEnding,
  type Generator,
} from '../site.ts'
import { importsContent } from './mdx-imports.ts'

const anchors = defineAnchors({
  name: 'starlight',
  slug: githubSlug,
  // Astro drops a final hyphen.
  variants: ({ title }) => [githubSlug(title).replace(/-$/, '')],
  includes: importsContent(/^(@astrojs\/starlight|astro:)/),
  always: /^(_top$|(user-content-)?fn(ref)?-)/,
})

/** Plugins that add pages, and where they usually do. */
const PLUGINS = [
  { isUsed: mentions(/from ['"]starlight-(openapi|typedoc)['"]/), adds: ['*api*', '*reference*'] },
  { isUsed: mentions(/from ['"]starlight-(blog|changelogs)['"]/), adds: ['*blog*', '*news*', '*changelog*'] },
  { isUsed: mentions(/from ['"]starlight-(obsidian|versions|auto-[\w-]+)['"]/), adds: [ANY_ADDRESS] },
]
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
    const added = PLUGINS.flatMap(({ isUsed, adds }) =>
      scripts.some((path) => isUsed(tree, path)) ? adds : [],
    )
    const rewritesLinks = scripts.some((path) => linksFiles(tree, path))
    return {
      content: [content],
      statics: [at(config.get('publicDir').text ?? 'public')],
      base: { path: config.get('base') },
      generated: config.get('redirects').isIncomplete
        ? [ANY_ADDRESS]
        : [...added, ...patterns.map((pattern) => pattern.replace(/\[.*?\]/g, '*'))],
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
