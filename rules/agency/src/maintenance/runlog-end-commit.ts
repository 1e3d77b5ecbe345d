import { defineCheck, quote } from '@agency-lint/engine/rules'
import { fieldIn, isOneWord, problemIn, recordsIn, runLogs, runLogWith } from './run-log.ts'

export default defineCheck({
  code: 'RUNLOG.COMMIT',
  name: 'maintenance/runlog-end-commit',
  tier: 'strict',
  docs: {
    summary: 'The `end_commit` of a run record is one word.',
    details: 'The next run takes it as its baseline, so remarks belong in `notes`.',
    example: {
      failing: runLogWith('### Run 2026-03-04 — nightly\n\n- end_commit: 5d6e7f8 (after the rebase)\n'),
      passing: runLogWith('### Run 2026-03-04 — nightly\n\n- end_commit: 5d6e7f8\n'),
    },
  },
  each: runLogs,
  *judge(log) {
    for (const record of recordsIn(log)) {
      const field = fieldIn(record, 'end_commit')
      if (!field || isOneWord(field.value)) continue
      const found = field.value === '' ? 'empty' : quote(field.value)
      yield problemIn(
        record,
        `end_commit is ${found}; write one commit hash, and put remarks in notes`,
        field.at,
      )
    }
  },
})
