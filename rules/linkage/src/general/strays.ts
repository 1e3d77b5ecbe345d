// Dead links that the repository cannot mend, because they were written for another or for files that are yet to come.
import {
  basename,
  dirname,
  groupBy,
  isWithin,
  leavesRoot,
  memoize,
  nearest,
  once,
  remember,
  resolverOf,
  selfAndAncestors,
  unique,
  type Repository,
} from '@agency-lint/engine/rules'
import { linkingDocuments } from './body-links.ts'
import { foreignLicenceOf } from './copies.ts'
import type { DeadLink } from './dead-links.ts'

/** By how many the unknown targets must outnumber the others. One may be a slip. */
const MARGIN = 2
/** A history that has deleted less is too short to say what the repository never had. */
const FEWEST_DELETIONS = 5

const stemOf = (path: string): string => path.toLowerCase().replace(/(?<=[^/])(\.[a-z]\w*)+$/, '')
const nameOf = (path: string): string => stemOf(basename(path))
const namesOf = (paths: readonly string[]): Set<string> =>
  new Set(unique(paths.flatMap((path) => path.split('/'))).map(stemOf))

const presentNames = memoize((repo: Repository) => namesOf(resolverOf(repo).tree.paths))
const pastOf = memoize((repo: Repository) => {
  const deleted = [...(repo.history?.deletions().keys() ?? [])]
  return deleted.length < FEWEST_DELETIONS
    ? undefined
    : { names: namesOf(deleted), paths: new Set(deleted.flatMap(selfAndAncestors).map(stemOf)) }
})

/** The folder around a file that came from another project. Like a cluster, it needs a history. */
export function borrowedFolderOf(path: string, repo: Repository): string | undefined {
  const folder = foreignLicenceOf(path, repo)
  return folder !== undefined && pastOf(repo) ? folder : undefined
}

/** Whether nothing in the repository has the target's name, and the link is no slip for a URL or a mail address. */
const isUnknown = ({ link, target }: DeadLink, repo: Repository): boolean =>
  !/[:@\\"]/.test(link.url) && !presentNames(repo).has(nameOf(target.path))

export class Strays {
  readonly #repo: Repository
  readonly #dead: () => readonly DeadLink[]
  readonly #verdicts = new Map<string, boolean>()
  readonly #slips = new Map<string, boolean>()
  /** By each file and folder that links to them. */
  readonly #unknownTargets = once(() =>
    groupBy(
      this.#dead()
        .filter((dead) => isUnknown(dead, this.#repo))
        .flatMap(({ from, target }) => selfAndAncestors(from).map((scope) => ({ scope, path: target.path }))),
      ({ scope }) => scope,
    ),
  )

  constructor(repo: Repository, dead: () => readonly DeadLink[]) {
    this.#repo = repo
    this.#dead = dead
  }

  /** The file or folder that makes the link a stray. */
  scopeOf({ from, target }: DeadLink): string | undefined {
    if (leavesRoot(target.path)) return undefined
    const scope =
      borrowedFolderOf(from, this.#repo) ??
      selfAndAncestors(from).findLast((one) => remember(this.#verdicts, one, () => this.#isCluster(one)))
    return scope === undefined || pastOf(this.#repo)?.paths.has(stemOf(target.path)) ? undefined : scope
  }

  /** Whether it links to more names that the repository never had than to files that it has. */
  #isCluster(scope: string): boolean {
    const unknown = unique((this.#unknownTargets().get(scope) ?? []).map(({ path }) => path))
    if (unknown.length < MARGIN) return false
    const resolver = resolverOf(this.#repo)
    const working = new Set<string>()
    for (const document of linkingDocuments(this.#repo).filter(({ path }) => isWithin(path, scope))) {
      for (const link of resolver.possibleUrlsIn(document)) {
        const target = resolver.resolve(document.path, link)
        if (target?.isFound && target.path !== document.path) working.add(target.path)
      }
      if (unknown.length < working.size + MARGIN) return false
    }
    // Last, since these cost a walk through all commits, and a comparison with each neighbour of a target.
    const past = pastOf(this.#repo)
    let wanted = working.size + MARGIN
    for (const path of unknown)
      if (past && !past.names.has(nameOf(path)) && !this.#isSlip(path) && --wanted === 0) return true
    return false
  }

  /** Whether a file beside the target has nearly its name. */
  #isSlip(path: string): boolean {
    const neighbours = (): string[] => this.#repo.filesIn(dirname(path)).map(nameOf)
    return remember(this.#slips, path, () => nearest(nameOf(path), neighbours()) !== undefined)
  }
}
