import {
  basename,
  defineCheck,
  groupBy,
  memoize,
  once,
  quote,
  resolveUrl,
  urlTo,
  type Repository,
} from '@agency-lint/engine/rules'
import { isPlaceholder, linkingDocuments, writtenLinks } from './body-links.ts'

const folded = (path: string): string => path.normalize().toLowerCase()

const lookalikes = memoize((repo: Repository) => ({
  byPath: groupBy([...repo.paths, ...repo.globFolders('**')], folded),
  byName: once(() => groupBy(repo.paths, basename)),
}))

function adviceFor(missing: string, from: string, repo: Repository): string {
  const { byPath, byName } = lookalikes(repo)
  const [twin] = byPath.get(folded(missing)) ?? []
  if (twin !== undefined) return `letter case counts, and the name is ${twin}; write ${urlTo(from, twin)}`
  const [namesake, another] = byName().get(basename(missing)) ?? []
  return namesake === undefined || another !== undefined
    ? 'correct the path, or add the file to git'
    : `if you mean ${namesake}, write ${urlTo(from, namesake)}`
}

export default defineCheck({
  code: 'LINK.FILE',
  name: 'linkage/broken-link',
  tier: 'advisory',
  docs: {
    summary: 'Every relative link, image and link definition names a file or folder of the repository.',
    details:
      'A file that git ignores, or that differs in letter case, may open on your machine and will not on others. ' +
      'A path that starts with `/` is taken from the root.\n\n' +
      'URLs with a scheme are not followed, nor are paths that leave the repository or enter a submodule or a symbolic link. ' +
      'Files under the root’s `templates/` are exempt, and so are links with a placeholder: `<slug>`, `{name}`, `$VAR`, `...` or `…`.',
    example: {
      given: { 'docs/fares.md': '# Fares\n' },
      failing: { 'README.md': 'See the [fares](fares.md).\n' },
      passing: { 'README.md': 'See the [fares](docs/fares.md).\n' },
    },
  },
  each: ({ repo }) =>
    linkingDocuments(repo).filter(({ path }) => !repo.entriesIn(path).some(({ kind }) => kind.ownsLinks)),
  *judge(document, { repo }) {
    if (document.targets.every(({ path }) => repo.has(path))) return
    for (const link of writtenLinks(document)) {
      const target = resolveUrl(document.path, link.url)?.path
      if (target === undefined || repo.has(target) || repo.isOpaque(target) || isPlaceholder(link, document))
        continue
      yield {
        message: `the ${link.type} ${quote(link.url)} leads to no file of the repository; ${adviceFor(target, document.path, repo)}`,
        at: link,
        subject: link.url,
        about: { path: target },
      }
    }
  },
})
