// Where a site has code that we cannot follow, its other links show whether that code does anything for them.
import type { Url } from '../markdown/written-links.ts'
import type { Repository } from '../model/repository.ts'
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

/** The names of the links of one form, in the whole site or in one place. */
interface Tally {
  fitting: Set<string>
  failing: Set<string>
}

const groupOf = (form: string, place?: string): string => (place === undefined ? form : `${form}\0${place}`)

function talliesOf(trials: readonly Trial[]): Map<string, Tally> {
  const distinct = new Map(trials.map((one) => [`${one.form} ${one.name} ${one.fits}`, one]))
  const tallies = new Map<string, Tally>()
  for (const { form, name, place, fits } of distinct.values()) {
    for (const group of [groupOf(form), groupOf(form, place)]) {
      const tally = remember(tallies, group, (): Tally => ({ fitting: new Set(), failing: new Set() }))
      tally[fits ? 'fitting' : 'failing'].add(name)
    }
  }
  return tallies
}

function othersAgree({ name }: Trial, tally: Tally | undefined, { least, each }: typeof IN_SITE): boolean {
  if (!tally) return false
  const failing = tally.failing.size - Number(tally.failing.has(name))
  return tally.fitting.size >= Math.max(least, each * failing)
}

/** Gives whether a link of the site in `root` does not fit, while nearly all that are like it do. */
export function calibrated(
  attempt: Try,
): (from: string, link: Url, root: string, repo: Repository) => boolean {
  const bySite = memoize<Repository, Map<string, Map<string, Tally>>>(() => new Map())
  const talliesIn = (root: string, repo: Repository): Map<string, Tally> =>
    remember(bySite(repo), root, () => {
      const resolver = resolverOf(repo)
      const trials = repo.markdown
        .filter(({ path }) => isWithin(resolver.fromTop(path), root))
        .flatMap((page) =>
          resolver.possibleUrlsIn(page).flatMap((link) => attempt(page.path, link, repo) ?? []),
        )
      return talliesOf(trials)
    })

  return (from, link, root, repo) => {
    const own = attempt(from, link, repo)
    if (!own || own.fits) return false
    const standsOut = (revision: Repository): boolean => {
      const tallies = talliesIn(root, revision)
      return (
        othersAgree(own, tallies.get(groupOf(own.form)), IN_SITE) &&
        (own.place === undefined || othersAgree(own, tallies.get(groupOf(own.form, own.place)), IN_PLACE))
      )
    }
    // The base counts too, or a change that only tips the balance would be blamed for an old link.
    return standsOut(repo) && repo.parents.every(standsOut)
  }
}
