import { basename, defineCheck, quote } from '@agency-lint/engine/rules'
import { agencyRecord, UTC } from '../examples.ts'
import { agencyRecords } from './records.ts'

export default defineCheck({
  code: 'ADR.A.2.7',
  name: 'adr/file-name',
  tier: 'strict',
  docs: {
    summary: 'A record is named `NNNN-words.md`, and its `adr_id` and `slug` agree with that name.',
    details:
      'Every `.md` file directly in `decisions/` but the readme is a record. Notes can go in a sub-folder.',
    example: { failing: agencyRecord(UTC, { adr_id: 'ADR-0002' }), passing: agencyRecord(UTC) },
  },
  each: ({ repo }) => agencyRecords(repo),
  *judge(record) {
    const [, slug, number] = /^((\d{4})-[a-z\d-]+)\.md$/.exec(basename(record.path)) ?? []
    if (slug === undefined || number === undefined) {
      yield {
        message:
          'the name is not NNNN-words.md, in lower-case letters, digits and hyphens; rename the file, or move it to a sub-folder if it is no record',
        despiteUnreadable: record.problem?.reason !== 'limit',
      }
      return
    }
    for (const [key, implied] of Object.entries({ adr_id: `ADR-${number}`, slug })) {
      const value = record.value(key)
      if (value === undefined || value === implied) continue
      yield {
        message: `${key} is ${quote(value)}, but the file's name says ${quote(implied)}; make them agree`,
        at: record.at(key),
        subject: key,
      }
    }
  },
})
