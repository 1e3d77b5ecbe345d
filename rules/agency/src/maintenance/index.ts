import type { Check } from '@agency-lint/engine/rules'
import hookEvent from './hook-event.ts'
import hookExists from './hook-exists.ts'
import hookRegistered from './hook-registered.ts'
import hookSettings from './hook-settings.ts'
import readmePartition from './readme-partition.ts'
import rulePolarity from './rule-polarity.ts'
import runlogDuplicate from './runlog-duplicate.ts'
import runlogEndCommit from './runlog-end-commit.ts'
import runlogFields from './runlog-fields.ts'
import runlogHash from './runlog-hash.ts'
import runlogHeading from './runlog-heading.ts'
import runlogRecords from './runlog-records.ts'
import runlogType from './runlog-type.ts'
import taskCompletedByDrift from './task-completed-by-drift.ts'
import taskDrifted from './task-drifted.ts'
import taskUndesired from './task-undesired.ts'

export const checks: Check[] = [
  taskUndesired,
  taskCompletedByDrift,
  taskDrifted,
  readmePartition,
  rulePolarity,
  runlogRecords,
  runlogHeading,
  runlogFields,
  runlogEndCommit,
  runlogHash,
  runlogDuplicate,
  runlogType,
  hookRegistered,
  hookExists,
  hookEvent,
  hookSettings,
]
