// So many links of one form fail together only where something that cannot be seen resolves them.
import {
  extension,
  groupBy,
  partsOfUrl,
  resolverOf,
  type Document,
  type Repository,
  type Url,
} from '@agency-lint/engine/rules'

const FEWEST = 10

const FORMS: Readonly<Record<string, (path: string) => boolean>> = {
  'start with "/"': (path) => path.startsWith('/'),
  'have no ending or ".html"': (path) =>
    /^[\p{L}\p{N}./_]/u.test(path) && ['', '.html'].includes(extension(path)),
}

export const formsOf = ({ url }: Url): string[] =>
  Object.keys(FORMS).filter((form) => FORMS[form]?.(partsOfUrl(url).path))

/** The name of a file's site, or else of its folder at the top. */
export function areaOf(path: string, repo: Repository): string {
  const resolver = resolverOf(repo)
  const { generator, root } = resolver.siteOf(path)
  const folder = generator ? resolver.fromRoot(root) : (/^[^/]+(?=\/)/.exec(path)?.[0] ?? '.')
  const place = folder === '.' ? 'the root' : folder
  return generator ? `the ${generator.title} site in ${place}` : place
}

/** The forms of which more links fail than work in the documents of one area. */
export function stylesOf(
  failing: readonly Url[],
  documents: readonly Document[],
  repo: Repository,
): string[] {
  const resolver = resolverOf(repo)
  return [...groupBy(failing.flatMap(formsOf), (form) => form)].flatMap(([form, { length }]) => {
    if (length < FEWEST) return []
    const works = (from: string) => (link: Url) =>
      formsOf(link).includes(form) && resolver.resolve(from, link)?.isFound === true
    let working = 0
    for (const document of documents) {
      // `possibleUrlsIn` may have samples in code, and only spares the parser the files that cannot count.
      if (resolver.possibleUrlsIn(document).some(works(document.path)))
        working += resolver.linksIn(document).filter(works(document.path)).length
      if (working >= length) return []
    }
    return form
  })
}
