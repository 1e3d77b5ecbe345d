import { defineCheck, unmarked } from '@agency-lint/engine/rules'
import { nygardRecord } from '../examples.ts'
import { unlessHabit } from './habit.ts'
import { withoutZeros } from './names.ts'
import { logsOf, type DecisionRecord } from './records.ts'

/** `ADR-2024-003` opens with a year. */
const OPENING_NUMBER = /^(?:(\d+)[.:] |adr[- ]?#?(?!(?:19|20)\d\d-\d)(\d+)|(0\d+) )/i

export default defineCheck({
  code: 'ADR.TITLE_NUMBER',
  name: 'adr/title-number',
  tier: 'advisory',
  docs: {
    summary: "A title that opens with a number opens with that of the record's file.",
    details:
      'A record that was copied or renumbered tends to keep its old title. `7. `, `7: `, `ADR-7` and `0007 ` are numbers; ' +
      '`12 factor apps` and `2.0 rollout` are not. A log whose titles habitually count in their own way is not judged.',
    example: { failing: nygardRecord(2, 'Accepted', '1. Store times'), passing: nygardRecord(2) },
  },
  each: ({ repo }) =>
    logsOf(repo).flatMap(({ records }) => unlessHabit(records.filter(otherNumberIn), records.length)),
  *judge(record) {
    const { title, name } = record
    yield {
      message: `the title has the number ${otherNumberIn(record) ?? ''}, but the file has ${name.digits}; correct the title`,
      at: title?.at,
      subject: 'title',
    }
  },
})

function otherNumberIn({ title, name }: DecisionRecord): string | undefined {
  if (!/^[1-9]\d*$/.test(name.number ?? '')) return undefined
  const written = OPENING_NUMBER.exec(unmarked(title?.text ?? ''))
    ?.slice(1)
    .find(Boolean)
  return written !== undefined && withoutZeros(written) !== name.number ? written : undefined
}
