import { defineCheck } from '@agency-lint/engine/rules'
import { nygardRecord } from '../examples.ts'
import { mentions } from './mentions.ts'
import { supersessionsBy } from './pairs.ts'
import { pathFrom, standaloneRecords } from './records.ts'

export default defineCheck({
  code: 'ADR.BACKLINK',
  name: 'adr/successor-silent',
  tier: 'info',
  docs: {
    summary: 'A record that another names as its successor mentions that one.',
    details:
      'Its readers can then find what was tried before. A link, the file name or `ADR 7` will do, anywhere in the text. ' +
      'This is only a note, because MADR has no field for it.',
    example: {
      given: nygardRecord(1, 'Superseded by ADR-2'),
      failing: nygardRecord(2),
      passing: nygardRecord(2, 'Accepted\n\nSupersedes ADR-1'),
    },
  },
  each: ({ repo }) => standaloneRecords(repo),
  *judge(record, { repo }) {
    for (const { predecessor, inSuccessor } of supersessionsBy(record, repo)) {
      if (inSuccessor ?? (predecessor === record || mentions(record, predecessor, repo))) continue
      yield {
        message: `${pathFrom(record, predecessor)} names this record as its successor, but is not mentioned here; add "Supersedes" with a link to it`,
        at: (record.status ?? record.title)?.at,
      }
    }
  },
})
