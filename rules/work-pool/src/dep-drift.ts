import {
  defineCheck,
  groupBy,
  listOf,
  unique,
  type Problem,
  type Repository,
} from '@agency-lint/engine/rules'
import { manifest, map, WORKSPACES } from './examples.ts'
import { layoutOf } from './layout.ts'
import { isReversed, isUpward, mappedPackages, packageOf, type Package } from './packages.ts'
import { INDEX_ROW, MAP_ROW } from './records.ts'

export default defineCheck({
  code: 'POOL.DEP_DRIFT',
  name: 'work-pool/dep-drift',
  tier: 'advisory',
  docs: {
    summary: 'The dependency map agrees with the manifests, and gives each package one layer.',
    details:
      'Only dependencies between packages that have a manifest are compared, and `devDependencies` do not count. ' +
      'A package without a row gets one finding, and none for the dependencies from or to it.',
    example: {
      given: { ...WORKSPACES, ...manifest('fares'), ...manifest('kiosk', '@quay/fares') },
      failing: map('fares | L0 | -', 'kiosk | L1 | -'),
      passing: map('fares | L0 | -', 'kiosk | L1 | fares'),
    },
  },
  each: ({ repo }) => (repo.document(layoutOf(repo).map) ? [{ path: layoutOf(repo).map }] : []),
  *judge(_, { repo }) {
    const hasNamelessRow = repo.entries(MAP_ROW).some((row) => !row.knows('package'))
    for (const one of mappedPackages(repo)) {
      if (hasRow(one)) yield* oneSided(one)
      else if (!hasNamelessRow)
        yield { message: `the package ${one.name} has no row; add one with its layer and dependencies` }
    }
    yield* rivalLayers(repo)
  },
})

const hasRow = ({ rows }: Package): boolean => rows.length > 0

/** Without those that point the wrong way, which are errors of their own. */
function* oneSided(from: Package): Iterable<Problem> {
  for (const to of from.uses.keys()) {
    if (from.lists.has(to) || !hasRow(to) || isUpward(from, to) || isReversed(to, from)) continue
    yield {
      message: `the row of ${from.name} lacks ${to.name}, which its manifest depends on; add it`,
      at: from.rows[0]?.span,
    }
  }
  for (const [to, at] of from.lists) {
    if (from.uses.has(to) || !hasRow(to) || isReversed(from, to)) continue
    yield {
      message: `the row of ${from.name} lists ${to.name}, which its manifest does not depend on; remove it`,
      at,
    }
  }
}

function* rivalLayers(repo: Repository): Iterable<Problem> {
  const stated = [
    ...repo.entries(MAP_ROW).map((row) => ({ name: packageOf(row), row })),
    ...repo.entries(INDEX_ROW).map((row) => ({ name: packageOf(row, 'npm-name'), row })),
  ].flatMap(({ name, row }) => {
    const layer = row.value('layer')
    return name && layer ? { name, layer, at: row.span } : []
  })
  for (const [name, same] of groupBy(stated, (one) => one.name)) {
    const layers = unique(same.map(({ layer }) => layer))
    if (layers.length === 1) continue
    yield {
      message: `the package ${name} is given the layers ${listOf(layers)}; keep one`,
      at: same.find(({ layer }) => layer !== layers[0])?.at,
      subject: `layers of ${name}`,
    }
  }
}
