import { defineCheck, percentDecode, type Repository } from '@agency-lint/engine/rules'
import { nygardRecord } from '../examples.ts'
import { MENTIONS } from './facts.ts'
import { parseName } from './names.ts'
import { supersessionsBy } from './pairs.ts'
import { pathFrom, standaloneRecords, type DecisionRecord } from './records.ts'
import { asStem } from './references.ts'
import { targetOf } from './targets.ts'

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

function mentions(record: DecisionRecord, other: DecisionRecord, repo: Repository): boolean {
  const stem = other.stem.toLowerCase()
  return record.document.read(MENTIONS).some((reference) => {
    const target = targetOf(reference, record, repo)
    if (target !== 'outside') return target === other
    // What cannot be followed may still mean it.
    const { type, written } = reference
    if (type === 'link') return percentDecode(written).toLowerCase().includes(stem)
    return other.name.number !== undefined && parseName(asStem(written))?.number === other.name.number
  })
}
