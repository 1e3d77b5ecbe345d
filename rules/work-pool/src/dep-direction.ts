import { defineCheck } from '@agency-lint/engine/rules'
import { manifest, map, WORKSPACES } from './examples.ts'
import { layoutOf } from './layout.ts'
import { isReversed, isUpward, mappedPackages } from './packages.ts'

export default defineCheck({
  code: 'POOL.DEP_DIRECTION',
  name: 'work-pool/dep-direction',
  tier: 'strict',
  docs: {
    summary: 'No package depends on a higher layer, and the map has no dependency the wrong way round.',
    details:
      'The layers are `L0` to `L4`, then `App`. A package may depend on its own layer. `devDependencies` do not count.',
    example: {
      given: { ...WORKSPACES, ...map('fares | L0 | -', 'kiosk | L1 | fares') },
      failing: { ...manifest('fares', '@quay/kiosk'), ...manifest('kiosk') },
      passing: { ...manifest('fares'), ...manifest('kiosk', '@quay/fares') },
    },
  },
  each: ({ repo }) => mappedPackages(repo).map((from) => ({ path: from.manifest.path, from })),
  *judge({ from }, { repo }) {
    for (const [to, at] of from.uses) {
      if (!isUpward(from, to)) continue
      yield {
        message: `${from.name} (${from.layer ?? ''}) depends on ${to.name} (${to.layer ?? ''}), a higher layer; remove the dependency, or move what both need down`,
        at,
        subject: to.name,
      }
    }
    for (const [to, at] of from.lists) {
      if (!isReversed(from, to)) continue
      yield {
        path: layoutOf(repo).map,
        message: `the map says that ${from.name} needs ${to.name}, but the manifests say the reverse; correct whichever is wrong`,
        at,
      }
    }
  },
})
