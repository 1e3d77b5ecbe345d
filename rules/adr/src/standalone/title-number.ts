import { defineCheck, unmarked } from '@agency-lint/engine/rules'
import { nygardRecord } from '../examples.ts'
import { withoutZeros } from './names.ts'
import { standaloneRecords } from './records.ts'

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
      '`12 factor apps` and `2.0 rollout` are not.',
    example: { failing: nygardRecord(2, 'Accepted', '1. Store times'), passing: nygardRecord(2) },
  },
  each: ({ repo }) => standaloneRecords(repo).filter(({ name }) => /^[1-9]\d*$/.test(name.number ?? '')),
  *judge({ title, name }) {
    const written = OPENING_NUMBER.exec(unmarked(title?.text ?? ''))
      ?.slice(1)
      .find(Boolean)
    if (written === undefined || withoutZeros(written) === name.number) return
    yield {
      message: `the title has the number ${written}, but the file has ${name.digits}; correct the title`,
      at: title?.at,
      subject: 'title',
    }
  },
})
