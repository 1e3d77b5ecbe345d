import type { Preset } from '@agency-lint/engine/rules'
import knownStatus from './known-status.ts'
import targetExists from './target-exists.ts'
import { taskKind } from './task.ts'
import uniqueId from './unique-id.ts'

export const preset: Preset = {
  checks: [uniqueId, targetExists, knownStatus],
  declare: (repo) => ({ kinds: [taskKind(repo)] }),
}
