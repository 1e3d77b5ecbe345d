import { defineCheck, listOf, quote } from '@agency-lint/engine/rules'
import { fieldIn, problemIn, recordsIn, runLogs, runLogWith } from './run-log.ts'

export default defineCheck({
  code: 'RUNLOG.TYPE',
  name: 'maintenance/runlog-type',
  tier: 'advisory',
  options: {
    types: {
      default: ['bootstrap', 'coherence-check', 'nightly-maintenance', 'task-implementation'],
      description: 'The values that `routine_type` may have.',
    },
  },
  docs: {
    summary: 'The `routine_type` of a run record, if it has one, is a known one.',
    details: 'Runs can be compared only with others of their type.',
    example: {
      failing: runLogWith('### Run 2026-03-04 — nightly\n\n- routine_type: nightly\n'),
      passing: runLogWith('### Run 2026-03-04 — nightly\n\n- routine_type: nightly-maintenance\n'),
    },
  },
  each: runLogs,
  *judge(log, { options: { types } }) {
    for (const record of recordsIn(log)) {
      const field = fieldIn(record, 'routine_type')
      if (field && !types.includes(field.value))
        yield problemIn(record, `routine_type is ${quote(field.value)}; use ${listOf(types, 'or')}`, field.at)
    }
  },
})
