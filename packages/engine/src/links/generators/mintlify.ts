import { defineAnchors, githubSlug } from '../../markdown/anchors.ts'
import { tagsIn } from '../../markdown/html.ts'
import { select } from '../../markdown/nodes.ts'
import { relativePath } from '../../util/paths.ts'
import { mentions } from '../settings.ts'
import { fileOf, isImage, isPage, withoutEnding, type Generator } from '../site.ts'

const anchors = defineAnchors({
  name: 'mintlify',
  slug: githubSlug,
  more: ({ tree, text }) =>
    select(tree, 'html')
      .filter(({ value }) => /(title|label)\s*=/.test(value))
      .flatMap((node) => tagsIn(node, text).flatMap(({ attributes }) => attributes))
      .flatMap(({ name, value }) => (name === 'title' || name === 'label' ? githubSlug(value) : [])),
  includes: /^import .*from|<Snippet\b|^(openapi(-schema)?|api):/m,
  always: /^(param|body|response|parameter)-/,
  // Its slugs keep some punctuation, and which has changed over time.
  fold: (fragment) => fragment.replace(/&/g, 'and').replace(/-and-|[^\p{L}\p{N}]/gu, ''),
})

export const mintlify: Generator = {
  name: 'mintlify',
  title: 'Mintlify',
  marker: '(?:docs|mint)\\.json',
  confirms: mentions(/"navigation"\s*:/),
  describe({ tree, root, config }) {
    const specs = ['openapi', 'asyncapi'].flatMap((key) => config.find(key))
    const folders = specs.map((spec) => spec.get('directory').text ?? 'api-reference')
    const redirects = config.get('redirects').items.flatMap((one) => one.get('source').texts)
    return {
      content: [root],
      generated: [
        '/',
        ...folders.map((folder) => `*/${folder}*`),
        ...redirects.map((source) => source.replace(/\/?:\w+\*?/g, '*')),
        // A folder leads to its first page.
        ...tree.globFolders(`${root}/**`).map((folder) => `/${relativePath(root, folder)}`),
      ],
      // The base path is set outside the repository.
      fallback: (address) => /^\/docs(\/.+)/.exec(address)?.[1],
      isPartial: (path) => relativePath(root, path).startsWith('snippets/'),
      addressesOf(path) {
        const inner = `/${relativePath(root, path)}`
        return isPage(path) ? [withoutEnding(inner), `${withoutEnding(inner)}.md`] : [inner]
      },
      lookups: (request) => [
        { address: request.path },
        ...(isImage(request) ? [{ file: fileOf(request, root) }] : []),
        ...(/^[./]/.test(request.path) ? [] : [{ address: `/${request.path}` }]),
      ],
      anchors,
    }
  },
}
