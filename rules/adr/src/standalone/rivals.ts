// Which records claim their number for themselves. A clash is an error, so whatever else can explain one takes a record out.
import { groupBy, memoize, percentDecode } from '@agency-lint/engine/rules'
import { isHabit } from './habit.ts'
import { stemOf } from './names.ts'
import type { DecisionRecord, Log } from './records.ts'

/** Dated records have no number, and drafts wait at 0. */
export const claimantsIn = memoize(({ records }: Log): ReadonlySet<DecisionRecord> => {
  const numbered = records.filter(({ name }) => name.number !== undefined && name.number !== '0')
  const numbers = [
    ...groupBy(numbered, ({ run, name }) => [run, name.series, name.number].join('/')).values(),
  ]
  // Such a log numbers its topics or its steps, and tells records apart by their names.
  if (isHabit(numbered.length - numbers.length, numbered.length)) return new Set()
  return new Set(
    numbers.flatMap((namesakes) =>
      namesakes.filter(
        (record, nth) => !namesakes.slice(0, nth).some((earlier) => belongTogether(earlier, record)),
      ),
    ),
  )
})

/** A record that was moved leaves a page of its name behind. Two that took one number by accident do not link each other. */
const belongTogether = (a: DecisionRecord, b: DecisionRecord): boolean =>
  (a.name.slug !== '' && a.name.slug === b.name.slug) || links(a, b) || links(b, a)

const links = ({ document }: DecisionRecord, { stem }: DecisionRecord): boolean =>
  document.outline.links.some(({ url }) => stemOf(percentDecode(url.replace(/#.*/, ''))) === stem)
