import { defineAnchors, githubSlug } from '../../markdown/anchors.ts'
import { basename, dirname, isWithin, joinPath, relativePath } from '../../util/paths.ts'
import { frontmatterOf, settingsIn, type Settings } from '../settings.ts'
import {
  fileOf,
  folderAddress,
  isHtml,
  isImage,
  isPage,
  isRooted,
  withoutEnding,
  type Generator,
  type Lookup,
  type Project,
} from '../site.ts'
import { nameOf, partsOf, type Part } from './docusaurus-parts.ts'
import { importsContent } from './mdx-imports.ts'

const anchors = defineAnchors({
  name: 'docusaurus',
  slug: githubSlug,
  includes: importsContent(/^@(theme|docusaurus)\//),
  always: /^(user-content-)?fn(ref)?-/,
})

const ROUTING = ['routeBasePath', 'lastVersion', 'numberPrefixParser']

const withoutNumber = (name: string): string => name.replace(/^\d+\s*[-_.]+\s*(?=[^-_.\s\d])/, '')

function docAddress(inner: string, keys: Settings, { options }: Part): string {
  const cut = options.get('numberPrefixParser').value === false ? (name: string) => name : withoutNumber
  const folder = dirname(inner).split('/').map(cut).join('/')
  const name = withoutEnding(basename(inner))
  const slug = keys.get('slug').text
  if (slug !== undefined) return slug.startsWith('/') ? slug : `${folder}/${slug}`
  const isIndex = ['index', 'readme', basename(dirname(inner)).toLowerCase()].includes(name.toLowerCase())
  return `${folder}/${isIndex ? '' : (keys.get('id').text ?? cut(name))}`
}

const postAddress = (inner: string, keys: Settings): string =>
  keys.get('slug').text ??
  folderAddress(inner)
    .replace(/^(.*?\/)(\d{4})[-/](\d\d?)[-/](\d\d?)[-/]?/, '/$2/$3/$4$1')
    .slice(0, -1)

/** Addresses that no page has: lists, categories, redirects, and what other plugins may add. */
function generatedBy({ tree, config, root }: Project, parts: readonly Part[]): string[] {
  const lists = ['', '/tags*', '/archive', '/authors*', '/page/*', '/*.xml', '/*.json']
  const slugsIn = (paths: readonly string[]): string[] =>
    paths
      .flatMap((path) => settingsIn(tree, path).find('slug'))
      .flatMap(({ text }) => (text ? `*/${text}` : []))
  return [
    '/search',
    ...config
      .get('plugins')
      .find('from')
      .flatMap(({ texts }) => texts),
    ...slugsIn(tree.filesIn(root).filter((path) => /sidebars?[^/]*\.(json|[cm]?[jt]s)$/i.test(path))),
    ...parts.flatMap(({ plugin, route, folder, original }) => {
      // A version that has no folder is copied or fetched by the build.
      if (!original && folder.includes('versioned_docs/') && !tree.hasFolder(folder)) return `${route}/*`
      if (plugin === 'pages' || !tree.hasFolder(folder)) return []
      if (plugin === 'blog') return lists.map((list) => route + list)
      const categories = tree.filesUnder(folder).filter((path) => basename(path).startsWith('_category_.'))
      return [`${route}/category/*`, `${route}/tags*`, ...slugsIn(categories)]
    }),
  ]
}

export const docusaurus: Generator = {
  name: 'docusaurus',
  title: 'Docusaurus',
  marker: 'docusaurus\\.config\\.[cm]?[jt]s',
  describe(project) {
    const { tree, root, config, at } = project
    const parts = partsOf(project)
    const nearestFirst = parts.toSorted((a, b) => b.folder.length - a.folder.length)
    const partAt = (path: string): Part | undefined =>
      nearestFirst.find(({ folder }) => isWithin(path, folder))
    const isPartial = (path: string): boolean =>
      /(^|\/)_/.test(relativePath(partAt(path)?.folder ?? root, path))
    const listed = config.get('staticDirectories').texts
    const statics = (listed.length > 0 ? listed : ['static']).map((folder) => at(folder))
    const routing = [
      ...['createRedirects', 'redirects'].flatMap((key) => config.find(key)),
      ...parts.flatMap(({ options }) => ROUTING.map((key) => options.get(key))),
    ]
    const makesPages = ['plugins', 'presets'].some((key) =>
      config.get(key).items.some((one) => /api|typedoc|redoc|graphql/i.test(nameOf(one))),
    )
    const locales = new Set(parts.map(({ locale }) => locale))
    return {
      content: parts.map(({ folder }) => folder),
      statics,
      base: { path: config.get('baseUrl'), adds: true },
      generated: generatedBy(project, parts),
      movesPages: makesPages || routing.some(({ isComputed }) => isComputed),
      anchors,
      isPartial,
      addressesOf(path) {
        const part = partAt(path)
        if (
          !part ||
          isPartial(path) ||
          !(isPage(path) || (part.plugin === 'pages' && /\.[jt]sx?$/.test(path)))
        )
          return []
        const [inner, keys] = [relativePath(part.folder, path), frontmatterOf(tree, path)]
        const own =
          part.plugin === 'docs'
            ? docAddress(inner, keys, part)
            : part.plugin === 'blog'
              ? postAddress(inner, keys)
              : (keys.get('slug').text ?? withoutEnding(inner).replace(/(^|\/)index$/, '/'))
        return [`${part.route}/${own}`.replace(/\/(\.?\/)+/g, '/')]
      },
      fallback: (address) =>
        locales.has(address.split('/')[1]) ? address.replace(/^\/[^/]*/, '') : undefined,
      lookups(request): Lookup[] {
        const { from } = request
        // Version 2 lets a slash follow a file's name.
        const path = request.path.replace(/(?<=\.mdx?)\/$/, '')
        const { folder = root, original, locale } = partAt(from) ?? {}
        if (path.startsWith('@site/')) return [{ file: at(path.slice('@site/'.length)) }]
        const addresses: Lookup[] = [{ address: path }]
        if (locale && isRooted(request)) addresses.unshift({ address: `/${locale}${path}` })
        // With `trailingSlash`, the browser starts one step deeper than the build does.
        if (config.get('trailingSlash').value && path.startsWith('../'))
          addresses.push({ address: path.slice(3) })
        if (isHtml(request)) return addresses
        const near = { file: fileOf(request, folder) }
        if (!isPage(path))
          return isImage(request) && !isRooted(request)
            ? [near]
            : [...(isRooted(request) ? [] : [near]), ...addresses]
        const untranslated =
          original && fileOf({ ...request, from: joinPath(original, relativePath(folder, from)) }, original)
        const further = /^\.\.?\//.test(path)
          ? []
          : [folder, original ?? [], root, statics].flat().map((one) => joinPath(one, `./${path}`))
        return [near, ...[untranslated ?? [], further].flat().map((file) => ({ file }))]
      },
    }
  },
}
