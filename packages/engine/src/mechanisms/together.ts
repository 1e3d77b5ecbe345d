import type { Problem } from '../checks/check.ts'
import type { Together } from '../model/inventory.ts'
import type { Repository } from '../model/repository.ts'
import { toList } from '../util/collections.ts'
import { globMatcher } from '../util/globs.ts'
import { isWithin } from '../util/paths.ts'
import { countOf } from '../util/wording.ts'

/** A file that a change should have updated, and did not. */
export function* leftBehind({ when, update }: Together, repo: Repository): Iterable<Problem> {
  const changed = [...repo.changes.keys()]
  const [first, ...others] = changed.filter(globMatcher(when))
  if (first === undefined || changed.some((file) => isWithin(file, update))) return
  const cause =
    others.length > 0 ? `${first} and ${countOf(others.length, 'other file')} have` : `${first} has`
  yield {
    message: `${cause} changed; ${repo.has(update) ? 'update' : 'add'} ${update} in the same change`,
    subject: toList(when),
  }
}
