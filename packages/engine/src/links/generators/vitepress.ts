import { defineAnchors } from '../../markdown/anchors.ts'
import { globMatcher, wildcard } from '../../util/globs.ts'
import { basename, relativePath } from '../../util/paths.ts'
import { PATTERN } from '../literals.ts'
import { isFileName } from '../loose-names.ts'
import { settingsIn, type Settings } from '../settings.ts'
import { fileOf, isImage, isPage, withoutEnding, type Generator } from '../site.ts'

const slug = (title: string): string =>
  title
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, '-')
    .replace(/^-|-$/g, '')
    .replace(/^\d/, '_$&')
    .toLowerCase()

const anchors = defineAnchors({
  name: 'vitepress',
  slug,
  includes: /<!--\s*@include:|^<script\b|^#+ .*\{\{/m,
  // Newer versions slug the link's fragment too.
  fold: slug,
})

/** An entry of `ignoreDeadLinks` as a wildcard. A user's expression is not run, so only text, `.*`, `^` and `$` count. */
function ignoredBy(entry: Settings): string[] {
  const source = entry.get(PATTERN).text
  if (source === undefined) return entry.texts
  const [, start, body, end] = /^(\^?)((?:[\w/.-]|\\\W|(?<=\.)\*)+)(\$?)$/.exec(source) ?? []
  const text = body?.replace(/\\(.)|\.\*/g, (_, escaped?: string) => escaped ?? '*')
  return text === undefined ? [] : [`${start ? '' : '*'}${text}${end ? '' : '*'}`]
}

export const vitepress: Generator = {
  name: 'vitepress',
  title: 'VitePress',
  marker: '\\.vitepress/config(?:/index)?\\.m?[jt]s',
  read(tree, marker) {
    const own = settingsIn(tree, marker)
    // A config is often spread over the scripts beside it.
    const others = own.isIncomplete ? tree.filesUnder(marker.replace(/\/config[^/]*(\/[^/]+)?$/, '')) : []
    const shared = others.filter((path) => /\.vitepress\/(configs?\/)?[^/]+\.m?[jt]s$/.test(path))
    return shared
      .map((path) => settingsIn(tree, path))
      .reduce((all, one) => (one.unreadable ? all : all.over(one)), own)
  },
  describe({ tree, config, at }) {
    const content = at(config.get('srcDir').text ?? '.')
    const isExcluded = globMatcher(config.get('srcExclude').texts)
    // `[name].md` stands for a page of each name that a script gives.
    const dynamic = tree.filesUnder(content).filter((path) => isPage(path) && path.includes('['))
    // What another tool adds to the built site is listed here, or the build would fail.
    const ignored = config.get('ignoreDeadLinks').items.flatMap(ignoredBy).map(wildcard)
    const movesPages = config.get('rewrites').isSet || config.get('srcDir').isComputed
    return {
      content: [content],
      excludes: (path) => isExcluded(relativePath(content, path)),
      statics: [
        `${content}/public`.replace(/^\.\//, ''),
        ...config.get('vite', 'publicDir').texts.map((one) => at(one)),
      ],
      base: { path: config.get('base'), adds: true },
      movesPages,
      generated: dynamic.map(
        (path) => `/${withoutEnding(relativePath(content, path)).replace(/\[.*?\]/g, '*')}`,
      ),
      addressesOf: (path) => (isPage(path) ? [`/${withoutEnding(relativePath(content, path))}`] : []),
      lookups(request) {
        const [file, address] = [
          { file: fileOf(request, content) },
          { address: request.path.replace(/\.md$/, '') },
        ]
        // Vite resolves what is embedded, by aliases too.
        if (isImage(request) && /^[@~]/.test(request.path)) return ['unknown']
        const own = request.path.endsWith('/') ? [address] : [file, address]
        if (ignored.some((matches) => matches(request.path))) return [...own, 'unknown']
        // `rewrites` move pages, and make none.
        const isMissing = movesPages && isPage(request.path) && !isFileName(basename(request.path), tree)
        return isMissing && dynamic.length === 0 ? [file] : own
      },
      anchors,
      hasUnknownIds:
        ['slugify', 'leftDelimiter'].some((key) => config.get('markdown').find(key).length > 0) ||
        config.get('markdown', 'anchor').isComputed,
    }
  },
}
