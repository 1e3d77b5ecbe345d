// The folders of a Docusaurus site: one for each plugin, version and language.
import { unique } from '../../util/collections.ts'
import { basename, joinPath } from '../../util/paths.ts'
import { Settings, settingsIn } from '../settings.ts'
import type { Project } from '../site.ts'

/** A folder of pages, and the address that it is served at. */
export interface Part {
  plugin: 'docs' | 'blog' | 'pages'
  folder: string
  route: string
  options: Settings
  /** For a translation: the folder that has the pages which it lacks. */
  original?: string
  locale?: string
}

const DEFAULTS = { docs: ['docs', 'docs'], blog: ['blog', 'blog'], pages: ['src/pages', ''] } as const

export const nameOf = (plugin: Settings): string => plugin.items[0]?.text ?? ''

export function partsOf({ tree, config, at, contentAt }: Project): Part[] {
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
        return unique(['current', last, ...kept]).map((version): Part & { translated: string } => {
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
