import type { Check } from '@agency-lint/engine/rules'
import count from './count.ts'
import env from './env.ts'
import field from './field.ts'
import flag from './flag.ts'
import gate from './gate.ts'
import gateUnseen from './gate-unseen.ts'
import gateWeakened from './gate-weakened.ts'
import id from './id.ts'
import image from './image.ts'
import order from './order.ts'
import phase from './phase.ts'
import retry from './retry.ts'
import review from './review.ts'
import schema from './schema.ts'
import status from './status.ts'
import story from './story.ts'
import tests from './tests.ts'
import verdict from './verdict.ts'

export { documentsIn, kindName, runFolders, settings, type FileKind, type RecordKind } from './runs.ts'
export { checkPatterns } from './thresholds.ts'

export const checks: Check[] = [
  schema,
  field,
  id,
  story,
  count,
  phase,
  order,
  verdict,
  tests,
  flag,
  review,
  retry,
  status,
  gate,
  gateUnseen,
  gateWeakened,
  image,
  env,
]
