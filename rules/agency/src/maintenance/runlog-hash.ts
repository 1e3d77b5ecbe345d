import { defineCheck, quote } from '@agency-lint/engine/rules'
import { fieldIn, isOneWord, problemIn, recordsIn, runLogs, runLogWith } from './run-log.ts'

const HASH = /^(`?)[\da-f]{7,64}\1$/i

export default defineCheck({
  code: 'RUNLOG.HASH',
  name: 'maintenance/runlog-hash',
  tier: 'advisory',
  docs: {
    summary: 'The `end_commit` of every run record but the last is a commit hash.',
    details:
      'The last record is written before its commit exists, so it may say `PENDING` until the next run fills it in. ' +
      'A hash is 7 to 64 hex digits, with or without backticks. It is not looked up in git.',
    example: {
      failing: runLogWith(
        '### Run 2026-03-03 — nightly\n\n- end_commit: PENDING\n\n### Run 2026-03-04 — nightly\n',
      ),
      passing: runLogWith(
        '### Run 2026-03-03 — nightly\n\n- end_commit: 5d6e7f8\n\n### Run 2026-03-04 — nightly\n',
      ),
    },
  },
  each: runLogs,
  *judge(log) {
    for (const record of recordsIn(log).slice(0, -1)) {
      const field = fieldIn(record, 'end_commit')
      if (!field || !isOneWord(field.value) || HASH.test(field.value)) continue
      yield problemIn(
        record,
        `end_commit is ${quote(field.value)}; write the hash of the commit that ended the run`,
        field.at,
      )
    }
  },
})
