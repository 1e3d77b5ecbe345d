import type { Preset } from '@agency-lint/engine/rules'
import count from './count.ts'
import env from './env.ts'
import field from './field.ts'
import flag from './flag.ts'
import gateUnseen from './gate-unseen.ts'
import gateWeakened from './gate-weakened.ts'
import gate from './gate.ts'
import id from './id.ts'
import image from './image.ts'
import { kindsOf } from './kinds/index.ts'
import order from './order.ts'
import phase from './phase.ts'
import retry from './retry.ts'
import review from './review.ts'
import { settings } from './runs.ts'
import schema from './schema.ts'
import status from './status.ts'
import story from './story.ts'
import { territory } from './territory.ts'
import tests from './tests.ts'
import { checkPatterns } from './thresholds.ts'
import verdict from './verdict.ts'

export const preset: Preset = {
  checks: [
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
  ],
  settings: [settings],
  declare(repo) {
    // A bad pattern is refused at once, and not only when the first run is deployed.
    checkPatterns(repo)
    return { kinds: kindsOf(repo) }
  },
  territory,
}
