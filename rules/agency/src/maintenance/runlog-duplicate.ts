import { defineCheck } from '@agency-lint/engine/rules'
import { fieldIn, problemIn, recordsIn, runLogs, runLogWith } from './run-log.ts'
import { settings } from './settings.ts'

export default defineCheck({
  code: 'RUNLOG.DUPLICATE',
  name: 'maintenance/runlog-duplicate',
  tier: 'advisory',
  docs: {
    summary: 'A run record has no required field twice.',
    details: 'A second set of fields is usually another record that lost its heading in a merge.',
    example: {
      failing: runLogWith('### Run 2026-03-03 — nightly\n\n- agent: keeper\n\n- agent: pilot\n'),
      passing: runLogWith(
        '### Run 2026-03-03 — nightly\n\n- agent: keeper\n\n### Run 2026-03-04 — nightly\n\n- agent: pilot\n',
      ),
    },
  },
  each: runLogs,
  *judge(log, { repo }) {
    const required = repo.optionsOf(settings).runLogFields
    for (const record of recordsIn(log)) {
      const repeat = record.fields.find(
        (field) => required.includes(field.name) && fieldIn(record, field.name) !== field,
      )
      if (!repeat) continue
      yield problemIn(
        record,
        `${repeat.name} occurs again; give the second record its own heading, or delete the repeat`,
        repeat.at,
      )
    }
  },
})
