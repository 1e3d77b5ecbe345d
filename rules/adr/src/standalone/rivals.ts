// Which records claim their number for themselves. A clash is an error, so whatever else can explain one takes a record out.
import { groupBy, memoize, percentDecode } from '@agency-lint/engine/rules'
import { decides } from './files.ts'
import { isHabit } from './habit.ts'
import { hasNumber, stemOf } from './names.ts'
import type { DecisionRecord, Log } from './records.ts'

/** With this many, the team knows of them, however long its log. */
const KNOWN_REPEATS = 10

export const claimantsIn = memoize(({ records, isNamed }: Log): ReadonlySet<DecisionRecord> => {
  const numbered = records.filter(hasNumber)
  const numbers = [
    ...groupBy(numbered, ({ run, name }) => [run, name.series, name.number].join('/')).values(),
  ]
  // Such a log numbers its topics or its steps, and tells records apart by their names.
  const repeats = numbered.length - numbers.length
  if (repeats >= KNOWN_REPEATS || isHabit(repeats, numbered.length)) return new Set()
  // Outside a folder for records, a page that decides nothing is about the record of its number.
  const rivals = numbers.map((namesakes) =>
    isNamed || namesakes.length === 1 ? namesakes : namesakes.filter(({ document }) => decides(document)),
  )
  return new Set(
    rivals.flatMap((namesakes) =>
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
