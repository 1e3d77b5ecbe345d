// The links that lead to nothing, less those that something unseen may resolve.
import {
  extension,
  groupBy,
  mayLeadToPage,
  memoize,
  once,
  partsOfUrl,
  remember,
  resolverOf,
  type Document,
  type Repository,
  type Target,
  type Url,
  type WrittenLink,
} from '@agency-lint/engine/rules'
import { isAllowed, isMeant, linkingDocuments } from './body-links.ts'
import { withoutBuilt } from './build-output.ts'
import { isReadElsewhere } from './copies.ts'

export interface DeadLink {
  /** The linking file. */
  from: string
  link: WrittenLink
  target: Target
}

/** So many links of one form fail together only where something that cannot be seen resolves them. */
const FEWEST_OF_A_STYLE = 10

const FORMS: Readonly<Record<string, (path: string) => boolean>> = {
  'start with "/"': (path) => path.startsWith('/'),
  'have no ending or ".html"': (path) =>
    /^[\p{L}\p{N}./_]/u.test(path) && ['', '.html'].includes(extension(path)),
}

const formsOf = ({ url }: Url): string[] =>
  Object.keys(FORMS).filter((form) => FORMS[form]?.(partsOfUrl(url).path))

/** A site, or else a folder at the top. */
export interface Area {
  name: string
  /** How many links fail of each form that is a house style here. */
  styles: Map<string, number>
}

export class DeadLinks {
  readonly #repo: Repository
  readonly #allow: readonly string[]
  readonly #documents = once(() => groupBy(ownLinkers(this.#repo), ({ path }) => this.#nameOf(path)))
  readonly #areas = new Map<string, Area>()
  readonly #failing = new Map<Document, DeadLink[]>()
  /** By the linking file. All at once, since git is asked about some. */
  readonly #dead = once(() => {
    const failing = ownLinkers(this.#repo).flatMap((document) => this.#failingIn(document))
    return groupBy(withoutBuilt(failing, this.#repo), ({ from }) => from)
  })

  constructor(repo: Repository, allow: readonly string[]) {
    this.#repo = repo
    this.#allow = allow
  }

  /** Other documents are looked at only if it has any. */
  in(document: Document): DeadLink[] {
    return this.#failingIn(document).length > 0 ? (this.#dead().get(document.path) ?? []) : []
  }

  /** Whether the link has a form that is a house style around the file `from`. */
  isStyled(from: string, link: Url): boolean {
    return formsOf(link).some((form) => this.#area(this.#nameOf(from)).styles.has(form))
  }

  get areas(): Area[] {
    return [...this.#documents().keys()].map((name) => this.#area(name))
  }

  #nameOf(path: string): string {
    const resolver = resolverOf(this.#repo)
    const { generator, root } = resolver.siteOf(path)
    const folder = generator ? resolver.fromRoot(root) : (/^[^/]+(?=\/)/.exec(path)?.[0] ?? '.')
    const place = folder === '.' ? 'the root' : folder
    return generator ? `the ${generator.title} site in ${place}` : place
  }

  #failingIn(document: Document): DeadLink[] {
    return remember(this.#failing, document, () => {
      const resolver = resolverOf(this.#repo)
      const targetOf = (link: Url): Target | undefined => resolver.resolve(document.path, link)
      if (!resolver.possibleUrlsIn(document).some((link) => targetOf(link)?.isFound === false)) return []
      return resolver.linksIn(document).flatMap((link) => {
        const target = targetOf(link)
        const fails = target?.isFound === false && isMeant(link, document, this.#repo)
        return fails && !isAllowed(link.url, this.#allow) ? { from: document.path, link, target } : []
      })
    })
  }

  #area(name: string): Area {
    return remember(this.#areas, name, () => {
      const documents = this.#documents().get(name) ?? []
      const resolver = resolverOf(this.#repo)
      const all = this.#dead()
      const dead = documents.flatMap(({ path }) => all.get(path) ?? [])
      const failing = groupBy(
        dead
          .filter(
            ({ from, link }) => !isReadElsewhere(from, this.#repo) && !mayLeadToPage(from, link, this.#repo),
          )
          .flatMap(({ link }) => formsOf(link)),
        (form) => form,
      )
      const styles = [...failing].flatMap(([form, { length }]) => {
        if (length < FEWEST_OF_A_STYLE) return []
        const works = (from: string) => (link: Url) =>
          formsOf(link).includes(form) && resolver.resolve(from, link)?.isFound === true
        let working = 0
        for (const document of documents) {
          // `urlsIn` may have samples in code, and only spares the parser the files that cannot count.
          if (resolver.possibleUrlsIn(document).some(works(document.path)))
            working += resolver.linksIn(document).filter(works(document.path)).length
          if (working >= length) return []
        }
        return [[form, length] as const]
      })
      return { name, styles: new Map(styles) }
    })
  }
}

/** A kind may have a check of its own for the files that its links name. */
export const ownLinkers = memoize((repo: Repository) =>
  linkingDocuments(repo).filter(({ path }) => !repo.entriesIn(path).some(({ kind }) => kind.ownsLinks)),
)
