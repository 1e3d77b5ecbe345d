import {
  basename,
  defineCheck,
  dirname,
  groupBy,
  isPlaceholder,
  memoize,
  quote,
  remember,
  resolveUrl,
  urlTo,
  type Repository,
} from '@agency-lint/engine/rules'
import { linkingDocuments, writtenLinks } from './body-links.ts'

const folded = (path: string): string => path.normalize().toLowerCase()

const foldedContents = memoize<Repository, Map<string, Map<string, string[]>>>(() => new Map())

/** The files and folders whose path is this one but for letter case. Only the folders on the way are looked into. */
function twinsOf(path: string, repo: Repository): string[] {
  if (path === '.') return [path]
  const contentsOf = (folder: string): Map<string, string[]> =>
    remember(foldedContents(repo), folder, () =>
      groupBy([...repo.filesIn(folder), ...repo.foldersIn(folder)], (inner) => folded(basename(inner))),
    )
  return twinsOf(dirname(path), repo).flatMap(
    (folder) => contentsOf(folder).get(folded(basename(path))) ?? [],
  )
}

const byName = memoize((repo: Repository) => groupBy(repo.paths, basename))

function adviceFor(missing: string, from: string, repo: Repository): string {
  const [twin] = twinsOf(missing, repo)
  if (twin !== undefined) return `letter case counts, and the name is ${twin}; write ${urlTo(from, twin)}`
  const [namesake, another] = byName(repo).get(basename(missing)) ?? []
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
