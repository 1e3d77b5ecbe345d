import { ADMONITION_LINKS } from '../../markdown/admonitions.ts'
import { defineAnchors } from '../../markdown/anchors.ts'
import { dirname, isWithin, joinPath, relativePath } from '../../util/paths.ts'
import { Settings, settingsIn } from '../settings.ts'
import {
  fileOf,
  folderAddress,
  isHtml,
  isPage,
  isRooted,
  withoutEnding,
  type Generator,
  type Lookup,
} from '../site.ts'

const anchors = defineAnchors({
  name: 'mkdocs',
  slug: (title) =>
    title
      .normalize('NFKD')
      .replace(/[^\w \t\n-]/g, '')
      .trim()
      .toLowerCase()
      .replace(/[\s-]+/g, '-'),
  repeat: (count) => `_${count}`,
  taken: [''],
  // API blocks, snippets, includes and macros, tabs, and what hooks replace.
  includes: /^\s*(:::+ ?\S|-+8<-+|\{[!%]|\{\{.*\}\}\s*$|=== ["']|\/\/\/+ tab\b|<!-- ?md:)/m,
  always: /^(fn(ref\d*)?:|__)/,
})

const INDEX = /(^|\/)(index|README)$/
/** Plugins that bring pages from elsewhere. */
const ADDS_FILES =
  /gen-files|monorepo|multirepo|autoapi|api-autonav|mkapi|^simple$|autolinks|ezlinks|roamlinks|obsidian|gallery|mkdoxy|exporter|projects|^pub-/

/** `plugins` and `markdown_extensions` are lists of names and of mappings, or one mapping. */
const listed = (list: Settings): [string, Settings][] =>
  list.items.flatMap((item): [string, Settings][] =>
    item.text ? [[item.text, new Settings()]] : item.entries,
  )

export const mkdocs: Generator = {
  name: 'mkdocs',
  title: 'MkDocs',
  marker: 'mkdocs\\.ya?ml|zensical\\.toml',
  read(tree, marker) {
    const own = settingsIn(tree, marker)
    if (own.get('project').isSet && marker.endsWith('.toml')) return own.get('project')
    const parent = own.get('INHERIT').text
    return parent ? own.over(settingsIn(tree, joinPath(dirname(marker), parent))) : own
  },
  describe({ tree, config, at, contentAt }) {
    const content = contentAt(config.get('docs_dir').text ?? 'docs')
    const plugins = listed(config.get('plugins')).map(([name]) => name.replace('material/', ''))
    const addsFiles = plugins.some((name) => ADDS_FILES.test(name))
    const isFlat = config.get('use_directory_urls').value === false
    const redirects = config.find('redirect_maps').flatMap(({ entries }) => entries.map(([path]) => path))
    const isZensical = tree.hasFile(at('zensical.toml'))
    const isTranslated = plugins.includes('i18n')
    const addressOf = (inner: string): string => {
      if (!isPage(inner) && !inner.endsWith('.ipynb')) return `/${inner}`
      return isFlat ? `/${withoutEnding(inner).replace(INDEX, '$1index')}.html` : folderAddress(inner, INDEX)
    }
    const movesPages = isTranslated || plugins.includes('blog') || config.get('use_directory_urls').isComputed
    return {
      content: [content],
      statics: config.get('theme', 'custom_dir').texts.map((folder) => at(folder)),
      base: { path: config.get('site_url') },
      movesPages,
      generated: ['/img/favicon.ico', ...redirects.map(addressOf)],
      addressesOf: (path) => [addressOf(relativePath(content, path))],
      lookups(request): Lookup[] {
        const [file, address] = [fileOf(request, content), { address: request.path }]
        const unseen: Lookup[] = addsFiles ? ['doubt'] : []
        // Zensical starts every relative link at the source file's folder, in HTML too.
        const isDeeper = !isFlat && !isRooted(request) && !INDEX.test(withoutEnding(request.from))
        const rebased = isZensical ? [{ file }, ...(isDeeper ? [{ address: `../${request.path}` }] : [])] : []
        if (isHtml(request)) return [address, ...rebased, ...unseen]
        // A translation is `page.de.md` or `de/page.md`, and falls back to the default language.
        const language = /\.([a-z]{2}(?:[-_]\w+)?)\.md$/.exec(request.from)?.[1]
        const inner = relativePath(content, file).replace(/^[^/]+\//, '')
        const fallbacks = [language ?? 'en', 'en'].map((one) => file.replace(/\.\w+$/, `.${one}$&`))
        const others = isTranslated
          ? [...fallbacks, joinPath(content, inner), joinPath(content, 'en', inner)]
          : []
        // A hook or a reader on GitHub may follow a path out of the site.
        const own = { file, orFolder: !isWithin(file, content) }
        return [own, ...others.map((one) => ({ file: one })), address, ...rebased, ...unseen]
      },
      moreLinks: ADMONITION_LINKS,
      anchors,
      hasUnknownIds:
        ['slugify', 'separator'].some((key) =>
          listed(config.get('markdown_extensions')).some(
            ([name, options]) => name.endsWith('toc') && options.get(key).isSet,
          ),
        ) || config.get('hooks').isSet,
    }
  },
}
