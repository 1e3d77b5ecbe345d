// Files whose links start somewhere else: where they came from, or where they are copied or included.
import {
  basename,
  defineQuery,
  dirname,
  isWithin,
  memoize,
  resolverOf,
  siteRootOf,
  type Repository,
} from '@agency-lint/engine/rules'

/** Further names that test data, other people's files and templates go by. */
const COPIED_FOLDER =
  /^[._]*((third|3rd)[-_]?party|vendor(ed|s)?|bower_components|Pods|test[-_]?(data|cases|files|fixtures)|(fake|dummy)([-_]\w+)?|_snapshots|archetypes|boilerplate|scaffolds|skeleton|templates?)_*$|\{\{/i
const COPIED_FILE = /(^|[._-])(template|tmpl|tpl)\.md$|\.(sample|example)\.md$/i

/** A skill or a page of a site may be about such things. */
function isCopied(path: string, repo: Repository): boolean {
  const folders = dirname(path.replace(/(^|\/)skills?\/[^/]+/, '$1skill')).split('/')
  const isNamedSo = COPIED_FILE.test(basename(path)) || folders.some((name) => COPIED_FOLDER.test(name))
  const site = resolverOf(repo).siteOf(path)
  return isNamedSo && (!site.generator || site.isAlsoOnGitHub?.(path) === true)
}

/** The directives of MkDocs, mdBook, MyST, VitePress, Hugo and MDX. */
const DIRECTIVE =
  /(?:\{!>?|-8<-+|#include|\{include\}|@include:|\{[%{][%<-]?\s*(?:include|readfile)[\w-]*|^import .* from)\s*(?:file=)?["']?([^\s"'{}!]+\.mdx?)\b/gm

/** Without the steps that say where the path starts, which differs between generators. */
const INCLUDED = defineQuery('linkage/included', ({ text }) =>
  [...text.matchAll(DIRECTIVE)].map(([, path = '']) => `/${path.replace(/^((\.*|@\w*)\/)+/, '')}`),
)

const includedIn = memoize((repo: Repository): string[] =>
  resolverOf(repo).sites.length === 0
    ? []
    : repo.markdown
        .filter(({ path }) => resolverOf(repo).siteOf(path).generator)
        .flatMap((document) => document.read(INCLUDED)),
)

/** A README and its like are read on GitHub as well. */
const isIncluded = (path: string, repo: Repository): boolean =>
  !/^([A-Z][A-Z_-]+|[Rr]eadme|index)\./.test(basename(path)) &&
  includedIn(repo).some((end) => `/${path}`.endsWith(end))

export const isReadElsewhere = (path: string, repo: Repository): boolean =>
  isCopied(path, repo) || isIncluded(path, repo)

const LICENCE = /(^|\/)(LICEN[CS]E|COPYING)(-\w+)?(\.(txt|md))?$/
/** Copies of one licence differ in their years and line breaks. A short file only points to another. */
const WORDING = defineQuery('linkage/licence', ({ text }) =>
  text.length > 300 ? [text.toLowerCase().replace(/[^a-z]/g, '')] : [],
)

const licencesIn = (folder: string, repo: Repository): string[] =>
  repo
    .filesIn(folder)
    .filter((path) => LICENCE.test(path))
    .flatMap((path) => repo.document(path)?.read(WORDING) ?? [])

/** Those that have a licence other than the repository's. */
const licensedApart = memoize((repo: Repository): string[] =>
  repo.paths
    .filter((path) => path.includes('/') && LICENCE.test(path))
    .map(dirname)
    .filter((folder) => {
      const [own, theirs] = [licencesIn('.', repo), licencesIn(folder, repo)]
      return own.length > 0 && theirs.length > 0 && !theirs.some((one) => own.includes(one))
    }),
)

/** The one around a file. A site may have a licence of its own for its text. */
export const foreignLicenceOf = (path: string, repo: Repository): string | undefined =>
  licensedApart(repo).find((folder) => isWithin(path, folder) && siteRootOf(path, repo) === undefined)
