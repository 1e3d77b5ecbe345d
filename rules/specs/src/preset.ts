import type { Preset } from '@agency-lint/engine/rules'
import { specPaths } from './find.ts'
import { KINDS } from './kinds.ts'
import mainSpecShape from './main-spec-shape.ts'
import modifiedExists from './modified-exists.ts'
import uniqueFeature from './unique-feature.ts'
import uniqueTask from './unique-task.ts'

export const preset: Preset = {
  checks: [uniqueFeature, uniqueTask, modifiedExists, mainSpecShape],
  declare: () => ({ kinds: KINDS }),
  territory: (repo) => ({
    places: [
      'specs/NNN-*/spec.md beside .specify',
      '.kiro/specs/*/tasks.md',
      'openspec/specs/*/spec.md',
      'openspec/changes/*/specs/*/spec.md',
    ],
    known: specPaths(repo),
  }),
}
