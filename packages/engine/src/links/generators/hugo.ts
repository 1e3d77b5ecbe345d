import { defineAnchors, githubSlug } from '../../markdown/anchors.ts'
import { once } from '../../util/memo.ts'
import { basename, dirname, isWithin, joinPath, relativePath } from '../../util/paths.ts'
import { frontmatterOf, mentions, Settings, settingsIn } from '../settings.ts'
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
} from '../site.ts'

const anchors = defineAnchors({
  name: 'hugo',
  slug: githubSlug,
  // A shortcode that stands alone may write headings; one that wraps text seldom does. A page without a body has its layout's.
  includes:
    /^\s*\{\{[<%]\s*(?!\/|(?:figure|youtube|ref|relref|toc|highlight)\b)([\w./-]+)(?![\w./-])(?![^]*\{\{[<%]\s*\/\s*\1)|^#+ .*\{\{|(?<![^])(---|\+\+\+)\n(?:(?!\2).*\n)*\2\s*(?![^])/m,
  always: /^fn(ref)?:/,
})

const INDEX = /(^|\/)_?index$/
const namesBaseUrl = mentions(/baseurl/i)

/** As Hugo makes a URL of a path. */
const urlize = (path: string): string => path.replace(/\s+/g, '-').replace(/[^\p{L}\p{N}\p{M}./_#+~@-]/gu, '')

export const hugo: Generator = {
  name: 'hugo',
  title: 'Hugo',
  marker: '(?:config/_default/)?(?:hugo|config)\\.(?:toml|ya?ml|json)',
  confirms(tree, marker, root) {
    const hasContent = tree.has(joinPath(root, 'content'))
    if (marker.includes('config/_default/')) return hasContent
    // A workflow is often called `hugo.yaml`.
    if (basename(marker).startsWith('hugo.')) return !/(^|\/)\.github\//.test(marker)
    return hasContent && namesBaseUrl(tree, marker)
  },
  read(tree, marker) {
    const folder = marker.includes('config/_default/')
      ? dirname(marker)
      : joinPath(dirname(marker), 'config/_default')
    const parts = tree.filesIn(folder).map((path) => {
      const [key, part] = [withoutEnding(basename(path)), settingsIn(tree, path)]
      return ['hugo', 'config'].includes(key)
        ? part
        : new Settings({ [key]: part.get(key).value ?? part.value })
    })
    const whole = parts.reduce((all, part) => all.over(part), settingsIn(tree, marker))
    // `languages.de.toml` holds one language.
    const apart = whole.entries.flatMap(([key, { value }]) =>
      key.startsWith('languages.') ? [[key.slice('languages.'.length), value] as const] : [],
    )
    const languages = whole.get('languages').over(new Settings(Object.fromEntries(apart)))
    return new Settings({ languages: languages.value }).over(whole)
  },
  describe({ tree, config, at, contentAt }) {
    const main = contentAt(config.get('contentDir').text ?? 'content')
    const languages = config.get('languages').entries
    const usual = config.get('defaultContentLanguage').text ?? 'en'
    const mounts = config.get('module', 'mounts').items
    const mounted = (target: string): Settings[] => mounts.filter((one) => one.get('target').text === target)
    const parts = [
      ...languages.flatMap(([language, own]) =>
        own.get('contentDir').texts.map((one) => ({ folder: at(one), language })),
      ),
      ...mounted('content').map((one) => ({
        folder: at(one.get('source').text ?? '.'),
        language: one.get('lang').text ?? usual,
      })),
      { folder: main, language: usual },
    ]
    const partAt = (path: string): (typeof parts)[number] =>
      parts.find(({ folder }) => isWithin(path, folder)) ?? { folder: main, language: usual }
    const prefixOf = (language: string): string =>
      language === usual && config.get('defaultContentLanguageInSubdir').value !== true
        ? ''
        : `/${language.toLowerCase()}`
    const cased = (path: string): string =>
      config.get('disablePathToLower').value === true ? path : path.toLowerCase()
    const codes = new Set(languages.map(([language]) => language.toLowerCase()))

    const taxonomies = config.get('taxonomies').entries.flatMap(([, { texts }]) => texts)
    const permalinks = [config, ...languages.map(([, own]) => own)].flatMap(
      (one) => one.get('permalinks').items,
    )
    const patterns = permalinks.flatMap(({ entries }) => entries.flatMap((one) => [one, ...one[1].entries]))
    const moved = patterns.flatMap(([section, { texts }]) =>
      texts.flatMap((text) => {
        const named = text.replace(/:section\b(?=\/)/, section.replace(/^\/$/, ''))
        return ['19', '20'].map((century) => named.replace(':year', `${century}:`).replace(/:.*/, '*'))
      }),
    )
    const scripted = parts.flatMap(({ folder }) =>
      tree
        .filesUnder(folder)
        .filter((path) => path.endsWith('_content.gotmpl'))
        .map((path) => `/${relativePath(folder, dirname(path))}/*`),
    )
    const elsewhere = mounts.flatMap(
      (one) => /^(?:content|static)(\/.+)/.exec(one.get('target').text ?? '')?.[1] ?? [],
    )
    const generated = [
      ...[
        '/',
        '*/index.xml',
        '*/index.json',
        '*/page/*',
        ...moved,
        ...scripted,
        ...elsewhere.flatMap((one) => [one, `${one}/*`]),
      ],
      ...['tags', 'categories', ...taxonomies].flatMap((name) => [`/${name}`, `/${name}/*`]),
      // A folder at the top is a section, with or without an index.
      ...parts.flatMap(({ folder }) =>
        tree.foldersIn(folder).map((one) => cased(`/${urlize(basename(one))}`)),
      ),
    ]
    const importsContent = config
      .get('module', 'imports')
      .find('target')
      .some(({ text }) => text?.startsWith('content'))
    // A site of several languages has Hugo's own.
    const hasHook = once(
      () => languages.length > 1 || tree.glob(`${at('{layouts,themes}')}/**/render-link.html`).length > 0,
    )
    const staticDirs = config.get('staticDir').texts
    return {
      content: parts.map(({ folder }) => folder),
      statics: [
        ...[
          ...staticDirs,
          ...mounted('static').flatMap((one) => one.get('source').texts),
          'static',
          'assets',
        ].map((one) => at(one)),
        ...tree.foldersIn(at('themes')).map((theme) => `${theme}/static`),
      ],
      base: { path: config.get('baseURL') },
      generated,
      movesPages: importsContent,
      addressesOf(path) {
        const part = partAt(path)
        const written = relativePath(part.folder, path)
        if (!isPage(path) && !/\.(html|adoc|org|rst)$/.test(path))
          return [written, cased(urlize(dirname(written))) + `/${basename(written)}`].map(
            (one) => `${prefixOf(part.language)}/${one}`,
          )
        const suffix = /\.([\w-]+)\.\w+$/.exec(written)?.[1]?.toLowerCase()
        const language = suffix !== undefined && codes.has(suffix) ? suffix : undefined
        const inner = language ? written.replace(/\.[\w-]+(\.\w+)$/, '$1') : written
        const keys = frontmatterOf(tree, path)
        const [slug, url] = [keys.get('slug').text, keys.get('url').text]
        const natural = folderAddress(inner, INDEX)
        const slugged = cased(
          urlize(
            slug && !basename(inner).startsWith('_index.')
              ? natural.replace(/[^/]*\/$/, () => `${slug}/`)
              : natural,
          ),
        )
        const isUgly = config.get('uglyURLs').value === true && !basename(inner).startsWith('_index.')
        const prefix = prefixOf(language ?? part.language)
        const own = url
          ? `/${url}${/\.\w+$|\/$/.test(url) ? '' : '/'}`.replace('//', '/')
          : prefix + (isUgly ? slugged.replace(/\/$/, '.html') : slugged)
        const aliases = keys
          .get('aliases')
          .texts.flatMap((alias) =>
            alias.startsWith('/') ? [alias, prefix + alias] : [joinPath(own, '..', alias), `/${alias}`],
          )
        // The default language is also served without its prefix, by most themes' link hooks.
        return [own, ...aliases, ...(prefix && (language ?? part.language) === usual ? [slugged] : [])]
      },
      fallback: (address) =>
        codes.has(address.split('/')[1] ?? '') ? address.replace(/^\/[^/]*/, '') : undefined,
      lookups(request): Lookup[] {
        const { path, from } = request
        const { folder, language } = partAt(from)
        const [near, far] = [fileOf(request, folder), joinPath(folder, `./${path}`)]
        if (isHtml(request)) return [{ address: path }]
        if (isImage(request)) return [{ address: path }, { file: near }, { file: at('assets', `./${path}`) }]
        // Where the page itself has been moved, it is unknown what a relative address starts from.
        const unseen: Lookup[] = moved.length > 0 && !isRooted(request) && !isPage(path) ? ['doubt'] : []
        if (!hasHook()) return [{ address: path }, ...(isPage(path) ? [{ file: near }] : []), ...unseen]
        // A hook looks a page up in the linking page's language, by its address or its file, and may give a word any meaning.
        const addresses = [...(isRooted(request) ? [prefixOf(language) + path] : []), path, cased(path)]
        const files = [near, far].flatMap((one) =>
          ['', '.md', '/_index.md', '/index.md'].map((ending) => one + ending),
        )
        return [
          ...addresses.map((address) => ({ address })),
          ...files.map((file) => ({ file })),
          ...(/[./]/.test(path) ? unseen : ['unknown' as const]),
        ]
      },
      anchors,
      hasUnknownIds: ['autoHeadingIDType', 'autoIDType', 'autoDefinitionTermID'].some((key) => {
        const { value } = config.get('markup', 'goldmark', 'parser', key)
        return Boolean(value) && value !== 'github'
      }),
    }
  },
}
