import { defineCheck, findSection } from '@agency-lint/engine/rules'
import { recordsIn, runLogs, runLogWith } from './run-log.ts'

export default defineCheck({
  code: 'RUNLOG.EMPTY',
  name: 'maintenance/runlog-records',
  tier: 'strict',
  docs: {
    summary: 'The run log, if there is one, has a record below `## Run Records`.',
    details:
      'The log is `maintenance/run-log.md`. A record starts at a level-3 heading that begins with `Run `, and lasts until the next one. ' +
      'The next maintenance run starts from the last record.',
    example: { failing: runLogWith('None yet.\n'), passing: runLogWith('### Run 2026-03-04 — nightly\n') },
  },
  each: runLogs,
  *judge(log) {
    if (recordsIn(log).length > 0) return
    const heading = findSection(log.outline, 'Run Records')?.heading
    yield {
      message: heading
        ? 'the run log has no record; start one with "### Run YYYY-MM-DD — title"'
        : 'the run log has no "## Run Records" heading; add it above the records',
      at: heading,
    }
  },
})
