import { defineCheck } from '@agency-lint/engine/rules'
import { SETTINGS_FILE, settingsFiles } from './hooks.ts'

export default defineCheck({
  code: 'HOOKS.JSON',
  name: 'maintenance/hook-settings',
  tier: 'strict',
  docs: {
    summary: `\`${SETTINGS_FILE}\` is valid JSON.`,
    details:
      'JSON has no comments and no trailing commas. The other hook checks are silent until the file can be read.',
    example: {
      failing: { [SETTINGS_FILE]: '{ "hooks": {}, }\n' },
      passing: { [SETTINGS_FILE]: '{ "hooks": {} }\n' },
    },
  },
  each: settingsFiles,
  *judge(settings) {
    const problem = settings.problem ?? settings.data.problem
    if (!problem) return
    yield {
      message: `${problem.reason === 'syntax' ? '' : 'the file '}${problem.message}; repair it, so that its hooks can be read`,
      at: 'at' in problem ? problem.at : undefined,
      subject: 'unreadable',
    }
  },
})
