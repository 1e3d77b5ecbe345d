// The links that lead to nothing, less those that something unseen may resolve.
import {
  mayLeadToPage,
  memoize,
  once,
  remember,
  resolverOf,
  type Document,
  type Repository,
  type Target,
  type Url,
  type WrittenLink,
} from '@agency-lint/engine/rules'
import { isAllowed, isMeant, linkingDocuments } from './body-links.ts'
import { isBuilt } from './build-output.ts'
import { isReadElsewhere } from './copies.ts'
import { areaOf, formsOf, stylesOf } from './house-style.ts'
import { Strays } from './strays.ts'

export interface DeadLink {
  /** The linking file. */
  from: string
  link: WrittenLink
  target: Target
}

export class DeadLinks {
  readonly #repo: Repository
  readonly #allow: readonly string[]
  readonly #failing = new Map<Document, DeadLink[]>()
  readonly #styles = new Map<string, string[]>()
  readonly #strays: Strays
  /** Those that have no excuse of their own. */
  readonly all = once(() =>
    ownLinkers(this.#repo)
      .flatMap((document) => this.in(document))
      .filter((dead) => !this.mayWork(dead)),
  )

  constructor(repo: Repository, allow: readonly string[]) {
    this.#repo = repo
    this.#allow = allow
    this.#strays = new Strays(repo, this.all)
  }

  /** With those that may work. */
  in(document: Document): DeadLink[] {
    return remember(this.#failing, document, () => {
      const resolver = resolverOf(this.#repo)
      const targetOf = (link: Url): Target | undefined => resolver.follow(document.path, link)
      if (!resolver.possibleUrlsIn(document).some((link) => targetOf(link)?.isFound === false)) return []
      return resolver.linksIn(document).flatMap((link) => {
        const target = targetOf(link)
        const fails = target?.isFound === false && isMeant(link, document, this.#repo)
        return fails && !isAllowed(link.url, this.#allow) ? { from: document.path, link, target } : []
      })
    })
  }

  mayWork(dead: DeadLink): boolean {
    const repo = this.#repo
    return (
      isBuilt(dead, repo) || isReadElsewhere(dead.from, repo) || mayLeadToPage(dead.from, dead.link, repo)
    )
  }

  /** The house style that the link has, in words. */
  styleOf({ from, link }: DeadLink): string | undefined {
    const area = areaOf(from, this.#repo)
    const isHere = (path: string): boolean => areaOf(path, this.#repo) === area
    const styles = (): string[] =>
      stylesOf(
        this.all().flatMap((dead) => (isHere(dead.from) ? dead.link : [])),
        ownLinkers(this.#repo).filter(({ path }) => isHere(path)),
        this.#repo,
      )
    const form = formsOf(link).find((one) => remember(this.#styles, area, styles).includes(one))
    return form && `${area} that ${form}`
  }

  /** The file or folder whose links were written for another repository, if the link is among them. */
  strayIn(dead: DeadLink): string | undefined {
    return this.#strays.scopeOf(dead)
  }
}

/** A kind may have a check of its own for the files that its links name. */
export const ownLinkers = memoize((repo: Repository) =>
  linkingDocuments(repo).filter(({ path }) => !repo.entriesIn(path).some(({ kind }) => kind.ownsLinks)),
)
