import type { Preset } from '@agency-lint/engine/rules'
import { boardConfigs } from './find.ts'
import knownStatus from './known-status.ts'
import targetExists from './target-exists.ts'
import { taskKind } from './task.ts'
import uniqueId from './unique-id.ts'

export const preset: Preset = {
  checks: [uniqueId, targetExists, knownStatus],
  declare: (repo) => ({ kinds: [taskKind(repo)] }),
  territory: (repo) => ({
    places: ['every backlog/config.yml', '.backlog/config.yml'],
    known: boardConfigs(repo).map(({ path }) => path),
  }),
}
