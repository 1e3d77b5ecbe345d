import { defineCheck, isDay, quote } from '@agency-lint/engine/rules'
import { recordsIn, runLogs, runLogWith } from './run-log.ts'

export default defineCheck({
  code: 'RUNLOG.HEADING',
  name: 'maintenance/runlog-heading',
  tier: 'strict',
  docs: {
    summary: 'The heading of a run record reads `Run YYYY-MM-DD — title`.',
    details: 'The date must be a real day, and the dash an em dash with a space on each side.',
    example: {
      failing: runLogWith('### Run 4 March: nightly\n'),
      passing: runLogWith('### Run 2026-03-04 — nightly\n'),
    },
  },
  each: runLogs,
  judge: (log) =>
    recordsIn(log)
      .filter(({ title }) => !isDay(/^Run (\S+) — ./.exec(title)?.[1] ?? ''))
      .map(({ title, at }) => ({
        message: `a record is headed ${quote(title)}; write "Run YYYY-MM-DD — title", with a real day and an em dash`,
        at,
      })),
})
