import { defineCheck, memoize, type Repository } from '@agency-lint/engine/rules'
import { filesOf, HOOKS_FOLDER, isHookScript, registrationsIn, SETTINGS_FILE, settingsWith } from './hooks.ts'

const registeredIn = memoize(
  (repo: Repository) =>
    new Set(registrationsIn(repo.document(SETTINGS_FILE)).flatMap((hook) => filesOf(hook).named)),
)

/** Settings that are broken, or lie behind a symbolic link, may register anything. */
const knowsHooks = (repo: Repository): boolean =>
  repo.hasFolder('.claude') && !repo.isOpaque(SETTINGS_FILE) && !repo.document(SETTINGS_FILE)?.data.problem

export default defineCheck({
  code: 'H.1.1',
  name: 'maintenance/hook-registered',
  tier: 'strict',
  docs: {
    summary: `Every \`.sh\` file directly in \`${HOOKS_FOLDER}/\` is run by a hook in \`${SETTINGS_FILE}\`.`,
    details:
      'A script that nothing runs looks like a guard and is none. Helpers that hooks share belong in a folder below. ' +
      'A repository without a `.claude/` folder is not checked.',
    example: {
      given: { 'tools/hooks/stop.sh': '#!/bin/sh\n' },
      failing: { [SETTINGS_FILE]: '{}\n' },
      passing: settingsWith('Stop', 'sh tools/hooks/stop.sh'),
    },
  },
  each: ({ repo }) =>
    (knowsHooks(repo) ? repo.filesIn(HOOKS_FOLDER) : []).filter(isHookScript).map((path) => ({ path })),
  *judge({ path }, { repo }) {
    if (registeredIn(repo).has(path)) return
    yield { message: `no hook in ${SETTINGS_FILE} runs this script; register it there, or delete it` }
  },
})
