import { defineCheck } from '@agency-lint/engine/rules'
import { fieldIn, problemIn, recordsIn, runLogs, runLogWith } from './run-log.ts'
import { settings } from './settings.ts'

export default defineCheck({
  code: 'RUNLOG.FIELD',
  name: 'maintenance/runlog-fields',
  tier: 'strict',
  docs: {
    summary: 'A run record has every field of the setting `runLogFields`.',
    details:
      'A field is a top-level list item, `- name: value`. Their order is free, and so are further fields.',
    example: {
      given: {
        'agency-lint.yaml': 'extends: [agency]\nsettings:\n  agency:\n    runLogFields: [agent, notes]\n',
      },
      failing: runLogWith('### Run 2026-03-04 — nightly\n\n- agent: keeper\n'),
      passing: runLogWith('### Run 2026-03-04 — nightly\n\n- agent: keeper\n- notes: nothing to repair\n'),
    },
  },
  each: runLogs,
  *judge(log, { repo }) {
    for (const record of recordsIn(log)) {
      for (const name of repo.optionsOf(settings).runLogFields) {
        if (!fieldIn(record, name))
          yield problemIn(record, `${name} is missing; add a top-level item "- ${name}: …"`)
      }
    }
  },
})
