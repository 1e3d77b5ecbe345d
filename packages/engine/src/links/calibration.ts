// Where a site has code that we cannot follow, its other links show whether that code does anything for them.
import type { Url } from '../markdown/written-links.ts'
import type { Repository } from '../model/repository.ts'
import { groupBy } from '../util/collections.ts'
import { memoize, remember } from '../util/memo.ts'
import { isWithin } from '../util/paths.ts'
import { resolverOf } from './resolver.ts'

/** A link under the loosest reading that we have. */
export interface Trial {
  /** Links of one form are resolved alike. */
  form: string
  /** Links of one name count once. */
  name: string
  /** The folder or page that it leads into, if a build may add to that one and not to others. */
  place?: string
  fits: boolean
}

type Try = (from: string, link: Url, repo: Repository) => Trial | undefined

/** How many of the other links must fit: at least, and for each of them that does not. */
const IN_SITE = { least: 3, each: 9 }
const IN_PLACE = { least: 2, each: 5 }

function agree(peers: readonly Trial[], { least, each }: typeof IN_SITE): boolean {
  const fitting = peers.filter(({ fits }) => fits).length
  return fitting >= Math.max(least, each * (peers.length - fitting))
}

/** Gives whether a link of the site in `root` does not fit, while nearly all that are like it do. */
export function calibrated(
  attempt: Try,
): (from: string, link: Url, root: string, repo: Repository) => boolean {
  const tallies = memoize<Repository, Map<string, Map<string, Trial[]>>>(() => new Map())
  const trialsIn = (root: string, repo: Repository): Map<string, Trial[]> =>
    remember(tallies(repo), root, () => {
      const resolver = resolverOf(repo)
      const trials = repo.markdown
        .filter(({ path }) => isWithin(resolver.fromTop(path), root))
        .flatMap((page) =>
          resolver.possibleUrlsIn(page).flatMap((link) => attempt(page.path, link, repo) ?? []),
        )
      const distinct = new Map(trials.map((one) => [`${one.form} ${one.name} ${one.fits}`, one]))
      return groupBy([...distinct.values()], ({ form }) => form)
    })

  return (from, link, root, repo) => {
    const own = attempt(from, link, repo)
    if (!own || own.fits) return false
    const standsOut = (revision: Repository): boolean => {
      const peers = (trialsIn(root, revision).get(own.form) ?? []).filter(
        (one) => one.fits || one.name !== own.name,
      )
      const near = peers.filter(({ place }) => place === own.place)
      return agree(peers, IN_SITE) && (own.place === undefined || agree(near, IN_PLACE))
    }
    // The base counts too, or a change that only tips the balance would be blamed for an old link.
    return standsOut(repo) && repo.parents.every(standsOut)
  }
}
