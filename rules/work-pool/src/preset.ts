import type { Preset } from '@agency-lint/engine/rules'
import archive from './archive.ts'
import bucketMix from './bucket-mix.ts'
import bucket from './bucket.ts'
import constraint from './constraint.ts'
import context from './context.ts'
import decision from './decision.ts'
import depDirection from './dep-direction.ts'
import depDrift from './dep-drift.ts'
import doneOpen from './done-open.ts'
import id from './id.ts'
import { kindsOf } from './kinds/index.ts'
import { settings } from './layout.ts'
import planMissing from './plan-missing.ts'
import planName from './plan-name.ts'
import planSection from './plan-section.ts'
import ref from './ref.ts'
import row from './row.ts'
import schema from './schema.ts'
import skipped from './skipped.ts'
import { territory } from './territory.ts'
import transition from './transition.ts'
import unarchived from './unarchived.ts'

export const preset: Preset = {
  checks: [
    schema,
    row,
    id,
    transition,
    skipped,
    ref,
    planMissing,
    planName,
    planSection,
    doneOpen,
    unarchived,
    archive,
    bucket,
    bucketMix,
    context,
    decision,
    constraint,
    depDirection,
    depDrift,
  ],
  settings: [settings],
  declare: (repo) => ({ kinds: kindsOf(repo) }),
  territory,
}
