// Where only a folder of a repository is linted, its links may still lead to the rest.
import type { Snapshot } from '@agency-lint/engine'
import { Git } from './git.ts'
import { pathFromTop, type Place } from './place.ts'

/** The snapshot that `take` gives of the root, and around it the one that it gives of git's top level. */
export async function withSurroundings(
  place: Place,
  take: (place: Place) => Promise<Snapshot>,
): Promise<Snapshot> {
  const { root, checkout } = place
  if (!checkout || root === checkout.top) return take(place)
  const top = {
    root: checkout.top,
    checkout: { ...checkout, git: new Git(checkout.top, checkout.git.variables) },
  }
  // What is wrong elsewhere, such as a merge conflict, must not stop the run: links to there are then not followed.
  const [own, snapshot] = await Promise.all([take(place), take(top).catch(() => undefined)])
  return snapshot ? { ...own, around: { home: pathFromTop(place, '.'), snapshot } } : own
}
