import { defineAnchors, githubSlug } from '../../markdown/anchors.ts'
import { basename, dirname, isWithin, joinPath, relativePath } from '../../util/paths.ts'
import { frontmatterOf, Settings, settingsIn } from '../settings.ts'
import {
  ANY_ADDRESS,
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

const anchors = defineAnchors({
  name: 'docusaurus',
  slug: githubSlug,
  // A component of the site's own, or another page, may bring headings.
  includes: /^import .*from ['"](?!@theme\/|@docusaurus\/|.*\.(?:png|svg|jpe?g|gif|webp)['"])/m,
  always: /^(user-content-)?fn(ref)?-/,
})

/** A folder of pages, and the address that it is served at. */
interface Part {
  plugin: 'docs' | 'blog' | 'pages'
  folder: string
  route: string
  options: Settings
  /** For a translation: the folder that has the pages which it lacks. */
  original?: string
  locale?: string
}

const DEFAULTS = { docs: ['docs', 'docs'], blog: ['blog', 'blog'], pages: ['src/pages', ''] } as const

const nameOf = (plugin: Settings): string => plugin.items[0]?.text ?? ''

function partsOf({ tree, config, at, contentAt }: Project): Part[] {
  const preset = config.get('presets').items[0]?.items[1] ?? new Settings()
  const originals = (['docs', 'blog', 'pages'] as const).flatMap((plugin) => {
    const listed = config.get('plugins').items.filter((one) => nameOf(one).endsWith(`content-${plugin}`))
    return [...listed.map(({ items }) => items[1] ?? new Settings()), preset.get(plugin)]
      .filter(({ value }) => value !== false)
      .flatMap((options) => {
        const [path, routeBase] = DEFAULTS[plugin]
        const folder = (plugin === 'docs' ? contentAt : at)(options.get('path').text ?? path)
        const route = joinPath('/', options.get('routeBasePath').text ?? routeBase)
        const id = options.get('id').text?.replace(/^default$/, '')
        const translated = `docusaurus-plugin-content-${plugin}${id ? `-${id}` : ''}`
        if (plugin !== 'docs') return [{ plugin, options, folder, route, translated }]

        const prefix = id ? `${id}_` : ''
        const versions = settingsIn(tree, at(`${prefix}versions.json`)).texts
        const kept = tree
          .foldersIn(at(`${prefix}versioned_docs`))
          .map((one) => basename(one).replace('version-', ''))
        const last = options.get('lastVersion').text ?? versions[0] ?? kept.at(-1) ?? 'current'
        return ['current', ...kept].map((version): Part & { translated: string } => {
          const isCurrent = version === 'current'
          const usual = version === last ? '' : isCurrent ? 'next' : version
          return {
            plugin,
            options,
            folder: isCurrent ? folder : at(`${prefix}versioned_docs`, `version-${version}`),
            route: joinPath(route, options.get('versions', version, 'path').text ?? usual),
            translated: `${translated}/${isCurrent ? version : `version-${version}`}`,
          }
        })
      })
  })
  const translations = tree.foldersIn(at('i18n')).flatMap((folder) =>
    originals.map((part) => ({
      ...part,
      folder: joinPath(folder, part.translated),
      route: joinPath('/', basename(folder), part.route),
      original: part.folder,
      locale: basename(folder),
    })),
  )
  return [...translations, ...originals]
}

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
  const plugins = config.get('plugins').items
  const makesPages = [...plugins, ...config.get('presets').items].some((one) =>
    /api|typedoc|redoc|graphql/i.test(nameOf(one)),
  )
  const lists = ['', '/tags*', '/archive', '/authors*', '/page/*', '/*.xml', '/*.json']
  const slugsIn = (paths: readonly string[]): string[] =>
    paths
      .flatMap((path) => settingsIn(tree, path).find('slug'))
      .flatMap(({ text }) => (text ? `*/${text}` : []))
  return [
    '/search',
    ...(makesPages ? ['*api*', '*reference*'] : []),
    ...config
      .get('plugins')
      .find('from')
      .flatMap(({ texts }) => texts),
    ...(['createRedirects', 'redirects'].some((key) => config.find(key).some((one) => one.isComputed))
      ? [ANY_ADDRESS]
      : []),
    ...slugsIn(tree.filesIn(root).filter((path) => /sidebars?[^/]*\.(json|[cm]?[jt]s)$/i.test(path))),
    ...parts.flatMap(({ plugin, route, folder, options }) => {
      if (['routeBasePath', 'lastVersion', 'numberPrefixParser'].some((key) => options.get(key).isComputed))
        return ANY_ADDRESS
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
    const locales = new Set(parts.map(({ locale }) => locale))
    return {
      content: parts.map(({ folder }) => folder),
      statics,
      base: { path: config.get('baseUrl'), adds: true },
      generated: generatedBy(project, parts),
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
        // Links are resolved against this address, whatever `trailingSlash` then makes of it.
        return [`${part.route}/${own}`.replace(/\/(\.?\/)+/g, '/')]
      },
      fallback: (address) =>
        locales.has(address.split('/')[1]) ? address.replace(/^\/[^/]*/, '') : undefined,
      lookups(request): Lookup[] {
        const { path, from } = request
        const { folder = root, original, locale } = partAt(from) ?? {}
        if (path.startsWith('@site/')) return [{ file: at(path.slice('@site/'.length)) }]
        const addresses = [...(locale && isRooted(request) ? [`/${locale}${path}`] : []), path].map(
          (address) => ({ address }),
        )
        if (isHtml(request)) return addresses
        const near = { file: fileOf(request, folder) }
        if (!isPage(path))
          return isRooted(request) ? addresses : isImage(request) ? [near] : [near, ...addresses]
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
