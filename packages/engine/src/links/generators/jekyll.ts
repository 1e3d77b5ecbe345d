import { defineAnchors, githubSlug } from '../../markdown/anchors.ts'
import { wildcard } from '../../util/globs.ts'
import { basename, dirname, isWithin, joinPath, relativePath, selfAndAncestors } from '../../util/paths.ts'
import { frontmatterOf, mentions } from '../settings.ts'
import { fileOf, isHtml, isPage, withoutEnding, type Generator } from '../site.ts'

const anchors = defineAnchors({
  name: 'jekyll',
  // Two or three hyphens have become a dash by then.
  slug: (title) => githubSlug(title.replace(/---?/g, '')),
  // kramdown's own parser drops what stands before the first letter.
  variants: ({ source }) => [githubSlug(source), githubSlug(source.replace(/^[^a-z]+|[^a-z\d -]/gi, ''))],
  includes: /\{%-?\s*(include|for)|^#+ .*\{\{/m,
  always: /^(fn(ref)?:|markdown-toc)/,
})

const STYLES: Readonly<Record<string, string>> = {
  date: '/:categories/:year/:month/:day/:title:output_ext',
  pretty: '/:categories/:year/:month/:day/:title/',
  none: '/:categories/:title:output_ext',
}
const POST = /^(\d{4})-(\d\d?)-(\d\d?)-(.*)$/
const MAKES_PAGES = /archives|paginate|polyglot|multiple-languages|datapage/

/** Hexo's config has the same name. */
const isHexo = mentions(/^(source_dir|new_post_name|skip_render):|hexo\.io/m)

const slugify = (name: string): string =>
  name
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .toLowerCase()

export const jekyll: Generator = {
  name: 'jekyll',
  title: 'Jekyll',
  marker: '_config\\.(?:ya?ml|toml)',
  confirms: (tree, marker, root) => !isHexo(tree, marker) && !tree.hasFile(joinPath(root, '_toc.yml')),
  describe({ tree, config, at }) {
    const source = at(config.get('source').text ?? '.')
    const shelf = joinPath(source, config.get('collections_dir').text ?? '.')
    const style = config.get('permalink').text ?? 'date'
    const ending = style === 'pretty' || style.endsWith('/') ? '/' : ':output_ext'
    const excluded = config
      .get('exclude')
      .texts.map((pattern) => wildcard(joinPath(pattern).replace(/^\//, '')))
    const included = config.get('include').texts.map((name) => joinPath(name))
    const collectionOf = (path: string): string | undefined =>
      /(^|\/)_posts\//.test(path) ? 'posts' : /^_([^/]+)\//.exec(relativePath(shelf, path))?.[1]
    const isOutput = (name?: string): boolean =>
      name === 'posts' || config.get('collections', name ?? '', 'output').value === true
    const isPartial = (path: string): boolean =>
      !isOutput(collectionOf(path)) &&
      relativePath(source, path)
        .split('/')
        .some((name) => name.startsWith('_') && !included.includes(name))

    const defaultPermalink = (inner: string, type: string): string | undefined =>
      config
        .get('defaults')
        .items.filter((one) => (one.get('scope', 'type').text ?? type) === type)
        .filter((one) =>
          selfAndAncestors(inner).some(
            wildcard(joinPath(one.get('scope', 'path').text ?? '').replace(/^\.$/, '*')),
          ),
        )
        .map((one) => one.get('values', 'permalink').text)
        .findLast(Boolean)

    function addressesOf(path: string): string[] {
      if (isPartial(path)) return []
      const [inner, collection] = [relativePath(source, path), collectionOf(path)]
      const own = isOutput(collection) ? collection : undefined
      const local = own ? path.slice(path.indexOf(`_${own}/`) + own.length + 2) : inner
      // In a collection, any text with frontmatter is a page.
      if (!isPage(path) && !path.endsWith('.html') && !(own && frontmatterOf(tree, path).isSet)) {
        const pattern = config.get('collections', own ?? '', 'permalink').text ?? ''
        const start = (/^(.*):path/.exec(pattern)?.[1] ?? ':collection').replace(':collection', own ?? '')
        return [joinPath('/', start, local.replace(/\.s[ac]ss$/, '.css'))]
      }
      const keys = frontmatterOf(tree, path)
      const name = withoutEnding(basename(path))
      const [, year = '', month = '', day = '', title = name] = (own === 'posts' && POST.exec(name)) || []
      const above = own === 'posts' ? inner.slice(0, inner.indexOf('_posts/')).split('/') : []
      const categories = [
        ...above,
        ...['categories', 'category'].flatMap((key) => keys.get(key).texts.flatMap((one) => one.split(' '))),
      ]
      const values: Readonly<Record<string, string>> = {
        ...{
          year,
          month: month.padStart(2, '0'),
          day: day.padStart(2, '0'),
          output_ext: '.html',
          basename: name,
        },
        collection: own ?? '',
        path: own ? withoutEnding(local) : dirname(local),
        name: slugify(name),
        title: keys.get('slug').text ?? title.replaceAll(' ', '-'),
        slug: slugify(keys.get('slug').text ?? title),
        categories: categories.join('/').toLowerCase(),
      }
      const usual =
        own === 'posts'
          ? (STYLES[style] ?? style)
          : own
            ? `/:collection/:path${ending}`
            : name === 'index'
              ? '/:path/'
              : `/:path/:basename${ending}`
      const pattern =
        keys.get('permalink').text ??
        defaultPermalink(inner, own ?? 'pages') ??
        config.get('collections', own ?? '', 'permalink').text ??
        usual
      const address =
        `/${(STYLES[pattern] ?? pattern).replace(/:(output_ext|[a-z]+)/g, (word, key: string) => values[key] ?? word)}`.replace(
          /\/(\.?\/)+/g,
          '/',
        )
      // GitHub Pages serves a README as its folder's index, and a file without frontmatter is also copied as it is.
      const others = [
        ...(/^readme$/i.test(name) ? [`/${dirname(inner)}/`] : []),
        ...(keys.isSet ? [] : [`/${inner}`]),
      ]
      return [address, ...keys.get('redirect_from').texts, ...others]
    }

    const plugins = ['plugins', 'gems'].flatMap((key) => config.get(key).texts)
    const hasOwnPlugins = tree.hasFolder(joinPath(source, '_plugins'))
    const hasOddPosts =
      /:(?!(?:categories|year|month|day|title|slug|output_ext|collection|path|name)\b)|^(ordinal|weekdate)$/.test(
        style,
      )
    return {
      content: [source],
      excludes: (path) =>
        !isWithin(path, source) ||
        selfAndAncestors(relativePath(source, path)).some((one) => excluded.some((matches) => matches(one))),
      isPartial,
      // Only GitHub Pages makes a page of a file without frontmatter.
      isAlsoOnGitHub: (path) => !frontmatterOf(tree, path).isSet,
      base: { path: config.get('baseurl') },
      generated: ['/', '/page*'],
      movesPages:
        hasOddPosts ||
        hasOwnPlugins ||
        plugins.some((name) => MAKES_PAGES.test(name) && name !== 'jekyll-paginate'),
      // A project's pages are served below its name, which the config need not give.
      fallback: (address) => (config.get('baseurl').isSet ? undefined : /^\/[^/]+(\/.+)/.exec(address)?.[1]),
      addressesOf,
      lookups: (request) => [
        ...(isHtml(request) ? [] : [{ file: fileOf(request, source) }]),
        { address: request.path },
      ],
      anchors,
    }
  },
}
