import { isOutside, type Preset } from '@agency-lint/engine/rules'
import { checks, placesOf, settings } from '@agency-lint/rules-team-board'
import { kindsOf } from './kinds.ts'

export const preset: Preset = {
  checks,
  settings: [settings],
  declare: (repo) => ({ kinds: kindsOf(repo) }),
  outside: (optionsOf) =>
    Object.values<string | undefined>({ ...placesOf(optionsOf(settings)) })
      .filter((place) => place !== undefined)
      .filter(isOutside),
}
