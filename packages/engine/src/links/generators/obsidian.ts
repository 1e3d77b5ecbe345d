import { defineAnchors, githubSlug } from '../../markdown/anchors.ts'
import { WIKI_LINKS } from '../../markdown/written-links.ts'
import { joinPath } from '../../util/paths.ts'
import { Settings } from '../settings.ts'
import { fileOf, type Generator } from '../site.ts'

const anchors = defineAnchors({
  name: 'obsidian',
  slug: (title) => title.trim(),
  more: ({ text }) => text.match(/(?<=^|\s)\^[\w-]+(?=[ \t]*$)/gm) ?? [],
  // Many a vault is written to be read on GitHub too.
  variants: ({ text }) => [githubSlug(text)],
  // `#a#b` is the heading `b` below `a`, and punctuation counts for nothing.
  fold: (fragment) =>
    fragment
      .replace(/^.*#(?=\S)/, '')
      .replace(/[!-,./:-@[\\\]_`{-~\s]+/g, ' ')
      .trim(),
})

export const obsidian: Generator = {
  name: 'obsidian',
  title: 'Obsidian',
  marker: '\\.obsidian/.+',
  read: () => new Settings(),
  describe: ({ root }) => ({
    content: [root],
    moreLinks: WIKI_LINKS,
    findsByName: true,
    lookups(request) {
      const [near, far] = [fileOf(request, root), joinPath(root, `./${request.path}`)]
      const suffix = request.path.replace(/^(\.?\/)+/, '')
      return [
        ...[near, `${near}.md`, far, `${far}.md`].map((file) => ({ file })),
        { suffix },
        { suffix: `${suffix}.md` },
        { file: near, orFolder: true },
      ]
    },
    anchors,
  }),
}
