import { isOutside, type Preset } from '@agency-lint/engine/rules'
import blockedPath from './blocked-path.ts'
import { placesOf, settings } from './board.ts'
import dep from './dep.ts'
import inertSetting from './inert-setting.ts'
import { kindsOf } from './kinds/index.ts'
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
import { territory } from './territory.ts'
import unscoped from './unscoped.ts'

export const preset: Preset = {
  checks: [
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
  ],
  settings: [settings],
  declare: (repo) => ({ kinds: kindsOf(repo) }),
  outside: (optionsOf) =>
    Object.values<string | undefined>({ ...placesOf(optionsOf(settings)) })
      .filter((place) => place !== undefined)
      .filter(isOutside),
  territory,
}
