import { defineCheck, quote } from '@agency-lint/engine/rules'
import { filesOf, registrationsIn, settingsFiles, settingsWith } from './hooks.ts'

export default defineCheck({
  code: 'H.1.2',
  name: 'maintenance/hook-exists',
  tier: 'strict',
  options: {
    installed: {
      default: ['node_modules', '.venv'],
      description: 'Names of folders that a package manager fills, and whose files are not looked for.',
    },
  },
  docs: {
    summary: 'The files that a hook command names exist, and the one that it runs is executable.',
    details:
      'A command names its first word, if that has a `/`, and every later `.sh` file under `tools/hooks/`. ' +
      'Paths start at the root, with or without `$CLAUDE_PROJECT_DIR`. ' +
      'Programs on the `PATH`, absolute paths and paths with other variables are not checked.',
    example: {
      given: settingsWith('Stop', 'sh tools/hooks/stop.sh'),
      failing: {},
      passing: { 'tools/hooks/stop.sh': '#!/bin/sh\n' },
    },
  },
  each: settingsFiles,
  *judge(settings, { repo, options }) {
    const isOutOfSight = (path: string): boolean =>
      repo.isOpaque(path) || path.split('/').some((folder) => options.installed.includes(folder))
    for (const hook of registrationsIn(settings)) {
      const { program, named } = filesOf(hook)
      for (const path of named.filter((file) => !isOutOfSight(file))) {
        const mode = repo.modeOf(path)
        const names = `a ${hook.event} hook names ${quote(path)}, which`
        if (!mode) yield { message: `${names} is missing; add the file, or correct the command`, at: hook.at }
        else if (path === program && mode !== 'executable')
          yield { message: `${names} is not executable; run chmod +x on it, and stage that`, at: hook.at }
      }
    }
  },
})
