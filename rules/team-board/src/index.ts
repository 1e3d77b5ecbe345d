import type { Check } from '@agency-lint/engine/rules'
import blockedPath from './blocked-path.ts'
import dep from './dep.ts'
import inertSetting from './inert-setting.ts'
import member from './member.ts'
import overlap from './overlap.ts'
import ownership from './ownership.ts'
import push from './push.ts'
import schema from './schema.ts'
import scope from './scope.ts'
import secret from './secret.ts'
import skipPermissions from './skip-permissions.ts'
import startedEarly from './started-early.ts'
import stuck from './stuck.ts'
import unscoped from './unscoped.ts'

export { DIALECTS, documentsAt, KINDS, placesOf, settings } from './board.ts'
export { judgePush, default as push } from './push.ts'
export { FILE_ID } from './tasks.ts'

export const checks: Check[] = [
  schema,
  member,
  dep,
  startedEarly,
  stuck,
  overlap,
  unscoped,
  scope,
  ownership,
  blockedPath,
  skipPermissions,
  inertSetting,
  secret,
  push,
]
