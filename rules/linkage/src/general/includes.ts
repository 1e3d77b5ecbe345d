// Files that are shown as a part of a site's pages, where their links start.
import { basename, defineQuery, memoize, resolverOf, type Repository } from '@agency-lint/engine/rules'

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
export const isIncluded = (path: string, repo: Repository): boolean =>
  !/^([A-Z][A-Z_-]+|[Rr]eadme|index)\./.test(basename(path)) &&
  includedIn(repo).some((end) => `/${path}`.endsWith(end))
