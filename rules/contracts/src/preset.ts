import type { Preset } from '@agency-lint/engine/rules'
import { settings } from './contracts.ts'
import fixtureDeleted from './fixture-deleted.ts'
import fixtureStale from './fixture-stale.ts'
import fixture from './fixture.ts'
import { kindsOf } from './kinds/index.ts'
import notice from './notice.ts'
import open from './open.ts'
import producer from './producer.ts'
import protectedPaths from './protected.ts'
import registry from './registry.ts'
import { territory } from './territory.ts'
import unused from './unused.ts'

export const preset: Preset = {
  checks: [registry, open, fixture, fixtureDeleted, fixtureStale, notice, producer, protectedPaths, unused],
  settings: [settings],
  declare: (repo) => ({ kinds: kindsOf(repo) }),
  territory,
}
