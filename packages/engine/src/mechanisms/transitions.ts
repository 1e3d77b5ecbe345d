import { lookUp } from '../util/collections.ts'
import { shortestWay } from '../util/walks.ts'
import { listOf } from '../util/wording.ts'
import type { Mechanism } from './mechanism.ts'
import { revisionsOf } from './revisions.ts'

/** A state moves only along its kind's transitions. Taking several at once is `skipped`, which is seldom a fault. */
export const transitions: Mechanism = {
  faults: ['transition', 'skipped'],
  appliesTo: (kind) => kind.lifecycle?.transitions !== undefined,
  *find(kind, repo) {
    const { key = '', transitions: moves = {} } = kind.lifecycle ?? {}
    const next = (state: string): readonly string[] => lookUp(moves, state) ?? []
    const states = new Set(Object.entries(moves).flat(2))

    for (const { before, after: entry } of revisionsOf(kind.name, repo)) {
      const [from, to] = [before.state, entry?.state]
      // Leaving a state that never was one is a repair.
      if (!entry || from === undefined || to === undefined || from === to || !states.has(from)) continue
      const way = shortestWay(from, to, next)
      if (way?.length === 1) continue
      const whose = entry.span && kind.id ? ` of ${entry.fields.text(kind.id) ?? ''}` : ''
      const allowed =
        next(from).length > 0 ? `from ${from} it may move to ${listOf(next(from), 'or')}` : `${from} is final`
      const message = `${key}${whose} moved from ${from} to ${to}${way ? `, skipping ${listOf(way.slice(0, -1))}` : ''}; ${allowed}`
      yield {
        fault: way ? 'skipped' : 'transition',
        path: entry.path,
        entry,
        related: [before],
        key,
        message,
        at: entry.at(key),
      }
    }
  },
}
