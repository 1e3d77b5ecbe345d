import { defineQuery } from '../../files/query.ts'
import { defineAnchors, githubSlug } from '../../markdown/anchors.ts'
import { once } from '../../util/memo.ts'
import { mentions, Settings } from '../settings.ts'
import { fileOf, isHtml, isImage, isPage, type Generator, type Lookup } from '../site.ts'

/** `(x)=`, `{#x}`, `:name: x`, and reST's `.. _x:`. */
const LABEL =
  /^[ \t>]*\((.+)\)=[ \t]*$|\{[^{}\n]*#([^\s{}]+)[^{}\n]*\}|^[ \t]*:?(?:name|label):[ \t]+(.+)$|^[ \t]*\.\. _`?(.+?)`?:/gm

function labelsIn(text: string): string[] {
  const labels = [...text.matchAll(LABEL)].map(([, ...spellings]) => spellings.find(Boolean) ?? '')
  // In a glossary, a term is a line above a definition.
  const terms = /\{\.?glossary\}|glossary::/.test(text)
    ? (text.match(/^.*\S(?=\n+(: |[ \t]+\S))/gm) ?? [])
    : []
  return [...labels, ...terms.flatMap((term) => [term, `term-${term.trim()}`])].map((label) => label.trim())
}

/** As docutils makes an id. */
const fold = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')

const LABELS = defineQuery('links/myst-labels', ({ text }) => labelsIn(text).map(fold))

const anchors = defineAnchors({
  name: 'myst',
  slug: githubSlug,
  more: ({ text }) => labelsIn(text),
  includes: /\{(include|eval-rst|auto\w+)\}/,
  fold,
})

/** Other projects, documented objects and section titles can be named as labels are. */
const hasUnknownLabels = mentions(/intersphinx|autodoc|autoapi|autosectionlabel|breathe/)
const hasOwnSlugs = mentions(/^myst_heading_slug_func/m)

export const myst: Generator = {
  name: 'myst',
  title: 'Sphinx',
  marker: 'conf\\.py|_toc\\.yml',
  // The second is Jupyter Book, which is Sphinx too.
  confirms: mentions(/myst_parser|myst_nb|^format: *jb-/m),
  read: () => new Settings(),
  describe({ tree, root, at }) {
    const sources = (): string[] => tree.filesUnder(root).filter((path) => /\.(md|rst)$/.test(path))
    const labels = once(() => new Set(sources().flatMap((path) => tree.document(path)?.read(LABELS) ?? [])))
    const isOpen = ['conf.py', '_config.yml'].some((name) => hasUnknownLabels(tree, at(name)))
    const hasLabel = (name: string): boolean =>
      isOpen || ['genindex', 'modindex', 'search'].includes(name) || labels().has(fold(name))
    return {
      content: [root],
      lookups(request): Lookup[] {
        const { path } = request
        const file = fileOf(request, root)
        const files = ['', '.md', '.rst', '.ipynb'].map((ending) => ({ file: file + ending }))
        // HTML is copied to the built page, and leads to built files.
        const isBuilt = isHtml(request) || path.endsWith('.html')
        const mayBeLabel =
          !isImage(request) && !isPage(path) && !/^[./]|\.(rst|ipynb)$/.test(path) && hasLabel(path)
        return isBuilt || mayBeLabel ? [...files, 'unknown'] : files
      },
      anchors,
      hasLabel,
      hasUnknownIds: hasOwnSlugs(tree, at('conf.py')),
    }
  },
}
