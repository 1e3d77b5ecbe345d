import { isDeepStrictEqual } from 'node:util'
import { toPlain } from '../data/value.ts'
import type { Entry } from '../model/entry.ts'
import { labelOf, type Kind } from '../model/kind.ts'
import type { Repository } from '../model/repository.ts'
import type { Span } from '../text/span.ts'
import { groupBy, unique } from '../util/collections.ts'
import { once } from '../util/memo.ts'
import type { Blur } from './frozen-body.ts'
import { firstChangeBeside } from './frozen-labels.ts'
import { scopedId, sharingAnId } from './ids.ts'
import type { Fault, Mechanism } from './mechanism.ts'
import { revisionsOf } from './revisions.ts'

const LINK_REPAIRS = 'A link whose target has gone may be repaired, or replaced by its text'

/** What was in a frozen state at the base is still there, and is the same but for the keys that may change. */
export const frozen: Mechanism = {
  faults: ['frozen'],
  appliesTo: (kind) => kind.lifecycle?.frozen !== undefined,
  *find(kind, repo) {
    const wasRenumbered = renumberings(kind, repo)
    const mergedVersionsOf = mergedVersions(kind, repo)
    for (const { before, after } of revisionsOf(kind.name, repo)) {
      if (!before.isFrozen || wasRenumbered(before)) continue
      const subject = before.isRow ? (before.fields.text(kind.id ?? '') ?? 'an entry') : 'the file'
      const advice = `it was ${before.state ?? ''} at the base, so undo this and write a successor ${labelOf(kind)} instead`
      const fault = (what: string, rest?: Partial<Fault>): Fault => ({
        fault: 'frozen',
        path: before.path,
        entry: after ?? before,
        related: [before],
        message: `${what}; ${advice}`,
        ...rest,
      })
      if (!after || (!after.isRow && after.path !== before.path)) {
        yield fault(`${subject} was ${after ? `renamed to ${after.path}` : 'deleted'}`)
        continue
      }

      // What a merge takes from another parent was judged when it was committed there.
      const merged = mergedVersionsOf(after)
      for (const key of changedKeys(before, after)) {
        if (merged.some((other) => !changedKeys(other, after).includes(key))) continue
        yield fault(`${key}${before.isRow ? ` of ${subject}` : ''} was changed`, {
          path: after.path,
          key,
          at: after.at(key),
        })
      }
      const at = bodyChange(before, after, repo)
      if (at && merged.every((other) => bodyChange(other, after, repo)))
        yield fault('the body was changed', {
          at,
          message: `the body was changed; ${advice}. ${LINK_REPAIRS}`,
        })
    }
  },
}

/** Values are compared as read, so quoting, order and comments are free. */
function changedKeys(before: Entry, after: Entry, blur: Blur = (text) => text): string[] {
  const except = before.kind.lifecycle?.frozen?.except ?? []
  const read = ({ fields }: Entry, key: string): unknown => {
    const field = fields.get(key)
    return field && toPlain(field.value, ({ text }) => blur(text))
  }
  const keys = unique([...before.fields.all, ...after.fields.all].map(({ key }) => key))
  return keys.filter(
    (key) => !except.includes(key) && !isDeepStrictEqual(read(before, key), read(after, key)),
  )
}

function bodyChange(before: Entry, after: Entry, repo: Repository, blur?: Blur): Span | undefined {
  const keys = [...(before.kind.lifecycle?.frozen?.except ?? []), ...changedKeys(before, after)]
  return firstChangeBeside(keys, [before, after], repo, blur)
}

/** Gives an entry as the other parents of a merge have it. */
function mergedVersions({ name }: Kind, repo: Repository): (entry: Entry) => Entry[] {
  const keyOf = (entry: Entry): string | undefined => (entry.isRow ? scopedId(entry) : entry.path)
  const versions = once(() =>
    groupBy(
      repo.parents.slice(1).flatMap((parent) => parent.entries(name)),
      keyOf,
    ),
  )
  return (entry) => versions().get(keyOf(entry)) ?? []
}

/**
 * Two branches that took the same id leave a clash, and only a new number for one of them can fix it.
 * Tells whether a document of the base shared its id, there or with one that has come since, and has changed in nothing else.
 */
function renumberings({ name }: Kind, repo: Repository): (before: Entry) => boolean {
  const state = once(() => {
    const old = repo.base?.entries(name) ?? []
    const oldIds = new Set(old.map(scopedId))
    return {
      clashing: new Set(sharingAnId(old).flat()),
      holders: groupBy(repo.entries(name), scopedId),
      newlyNumbered: repo
        .entries(name)
        .filter((entry) => entry.id !== undefined && !oldIds.has(scopedId(entry))),
    }
  })
  return (before) => {
    if (before.isRow || before.id === undefined) return false
    const { clashing, holders, newlyNumbered } = state()
    const isTaken = holders.get(scopedId(before))?.every(({ path }) => path !== before.path) ?? false
    return (
      (clashing.has(before) || isTaken) &&
      newlyNumbered.some((after) => isSameButForNumber(before, after, repo))
    )
  }
}

function isSameButForNumber(before: Entry, after: Entry, repo: Repository): boolean {
  const numbers = [before, after].map(({ id = '' }) => Number(id.match(/\d+/g)?.at(-1)))
  const blur: Blur = (text) =>
    text.replace(/\d+/g, (digits) => (numbers.includes(Number(digits)) ? '#' : digits))
  return changedKeys(before, after, blur).length === 0 && !bodyChange(before, after, repo, blur)
}
