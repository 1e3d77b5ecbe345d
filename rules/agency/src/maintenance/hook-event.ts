import { defineCheck } from '@agency-lint/engine/rules'
import { registrationsIn, settingsFiles, settingsWith } from './hooks.ts'

export default defineCheck({
  code: 'H.1.3',
  name: 'maintenance/hook-event',
  tier: 'strict',
  options: { forbidden: { default: ['SessionStart'], description: 'The events on which no hook may run.' } },
  docs: {
    summary: 'No hook in `.claude/settings.json` runs on `SessionStart`.',
    details:
      'What every agent must know at the start belongs in `AGENTS.md`, where all of them read it and a reviewer sees it.',
    example: {
      failing: settingsWith('SessionStart', 'make check'),
      passing: settingsWith('Stop', 'make check'),
    },
  },
  each: settingsFiles,
  judge: (settings, { options }) =>
    registrationsIn(settings)
      .filter(({ event }) => options.forbidden.includes(event))
      .map(({ event, at }) => ({
        message: `a hook is registered on ${event}, where none is allowed; delete it, or move it to another event`,
        at,
      })),
})
