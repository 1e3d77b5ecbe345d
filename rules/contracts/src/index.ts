import type { Check } from '@agency-lint/engine/rules'
import fixture from './fixture.ts'
import fixtureDeleted from './fixture-deleted.ts'
import fixtureStale from './fixture-stale.ts'
import notice from './notice.ts'
import open from './open.ts'
import producer from './producer.ts'
import protectedPaths from './protected.ts'
import registry from './registry.ts'
import unused from './unused.ts'

export { KINDS, registryPath, settings } from './contracts.ts'
export { schemaAt } from './schemas.ts'

export const checks: Check[] = [
  registry,
  open,
  fixture,
  fixtureDeleted,
  fixtureStale,
  notice,
  producer,
  protectedPaths,
  unused,
]
