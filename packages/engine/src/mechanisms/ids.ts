import type { Entry } from '../model/entry.ts'
import { groupBy, unique } from '../util/collections.ts'
import { listOf, quote } from '../util/wording.ts'
import type { Mechanism } from './mechanism.ts'

const MOST_PLACES_SHOWN = 5

/** An entry's id within its scope, if it has one. */
export const scopedId = ({ scope, id }: Entry): string | undefined =>
  id === undefined ? undefined : `${scope}\0${id}`

/** The groups of two or more entries that have one id in one scope. */
export const sharingAnId = (entries: readonly Entry[]): Entry[][] =>
  [...groupBy(entries, scopedId)].flatMap(([id, same]) => (id !== undefined && same.length > 1 ? [same] : []))

/** No two entries of a kind have the same id. */
export const ids: Mechanism = {
  faults: ['duplicate'],
  appliesTo: (kind) => kind.id !== undefined,
  *find({ name, id: key = '' }, repo) {
    for (const group of sharingAnId(repo.entries(name))) {
      for (const entry of group) {
        const related = group.filter((other) => other !== entry)
        const places = unique(
          related
            .slice(0, MOST_PLACES_SHOWN)
            .map(({ path, span }) => (path === entry.path && span ? `line ${span.line}` : path)),
        )
        if (related.length > MOST_PLACES_SHOWN) places.push(`${related.length - MOST_PLACES_SHOWN} more`)
        const message = `${key} ${quote(entry.fields.text(key) ?? '')} is also used in ${listOf(places)}; give each its own`
        yield {
          fault: 'duplicate',
          path: entry.path,
          entry,
          related,
          key,
          message,
          at: entry.at(key),
          subject: entry.id,
        }
      }
    }
  },
}
