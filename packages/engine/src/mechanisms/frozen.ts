import { findFences } from '../data/frontmatter.ts'
import { toPlain } from '../data/value.ts'
import type { Document } from '../files/document.ts'
import { destinationRange, resolveUrl } from '../markdown/destinations.ts'
import type { Link } from '../markdown/outline.ts'
import type { Entry } from '../model/entry.ts'
import { labelOf } from '../model/kind.ts'
import type { Repository } from '../model/repository.ts'
import type { Span } from '../text/span.ts'
import { applySplices, replace } from '../text/splice.ts'
import { unique } from '../util/collections.ts'
import { isDeepStrictEqual } from 'node:util'
import { sharingAnId } from './ids.ts'
import type { Fault, Mechanism } from './mechanism.ts'
import { revisionsOf } from './revisions.ts'

/** What was in a frozen state at the base is still there, and is the same but for the keys that may change. */
export const frozen: Mechanism = {
  faults: ['frozen'],
  appliesTo: (kind) => kind.lifecycle?.frozen !== undefined,
  *find(kind, repo) {
    for (const { before, after } of revisionsOf(kind, repo)) {
      if (!before.isFrozen || wasRenumbered(before, repo)) continue
      const advice = `it was ${before.state ?? ''} at the base, so undo this and write a successor ${labelOf(kind)} instead`
      const fault = (what: string, rest?: Partial<Fault>): Fault => ({
        fault: 'frozen',
        path: before.path,
        entry: after ?? before,
        related: [before],
        message: `${what}; ${advice}`,
        ...rest,
      })
      if (!after || (!after.span && after.path !== before.path)) {
        yield fault(
          `${before.span ? (before.id ?? 'an entry') : 'the file'} was ${after ? `renamed to ${after.path}` : 'deleted'}`,
        )
        continue
      }
      for (const key of changedKeys(before, after))
        yield fault(`${key} was changed`, { path: after.path, key, at: after.at(key) })
      const at = after.span ? undefined : firstBodyChange(before.document, after.document, repo)
      if (at) yield fault('the body was changed', { at })
    }
  },
}

/** Values are compared as read, so quoting, order and comments are free. */
export function changedKeys(before: Entry, after: Entry): string[] {
  const except = before.kind.lifecycle?.frozen?.except ?? []
  const read = ({ fields }: Entry, key: string): unknown => {
    const field = fields.get(key)
    return field && toPlain(field.value, ({ text }) => text)
  }
  const keys = unique([...before.fields.all, ...after.fields.all].map(({ key }) => key))
  return keys.filter(
    (key) => !except.includes(key) && !isDeepStrictEqual(read(before, key), read(after, key)),
  )
}

/** Where two bodies first differ, apart from white space at the very end and the repair of a link whose target has gone. */
function firstBodyChange(before: Document, after: Document, repo: Repository): Span | undefined {
  if (after.format !== 'markdown') return undefined
  const isGone = ({ url }: Link): boolean => !repo.has(resolveUrl(before.path, url)?.path ?? '.')
  const repairs = before.outline.links.flatMap((link, index) => {
    const counterpart = after.outline.links[index]
    const [range, newRange] = [
      destinationRange(before.text, link),
      counterpart && destinationRange(after.text, counterpart),
    ]
    return isGone(link) && range && newRange
      ? replace(range, after.text.slice(newRange.start, newRange.end))
      : []
  })
  const [old, now] = [bodyOf(applySplices(before.text, repairs)), bodyOf(after.text)]
  if (old === now) return undefined
  let offset = 0
  while (old[offset] === now[offset]) offset++
  return after.spanAt(bodyStart(after.text) + offset)
}

const bodyStart = (text: string): number => findFences(text)?.blockEnd ?? 0
const bodyOf = (text: string): string => text.slice(bodyStart(text)).trimEnd()

/** Two branches that took the same id leave a clash, and only a new number for one of them can mend it. */
function wasRenumbered(before: Entry, repo: Repository): boolean {
  const { kind } = before
  if (
    before.span ||
    !sharingAnId(repo.base?.entries(kind.name) ?? []).some((group) => group.includes(before))
  )
    return false
  const oldNumber = Number(/\d+/.exec(before.id ?? '')?.[0])
  return repo.entries(kind.name).some((after) => {
    if (!repo.changes.has(after.path) || after.id === undefined || after.id === before.id) return false
    const numbers = [oldNumber, Number(/\d+/.exec(after.id)?.[0])]
    const unnumbered = ({ document }: Entry): string =>
      document.text.replace(/["']?(\d+)["']?/g, (whole, digits: string) =>
        numbers.includes(Number(digits)) ? '#' : whole,
      )
    return unnumbered(before) === unnumbered(after)
  })
}
