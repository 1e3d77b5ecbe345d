// What the manifests and the dependency map each say of the packages, by short name.
import { groupBy, memoize, type Entry, type Repository, type Span } from '@agency-lint/engine/rules'
import { layoutOf } from './layout.ts'
import { MANIFEST, MAP_ROW, shortName } from './records.ts'

/** Lowest first. */
export const LAYERS = ['L0', 'L1', 'L2', 'L3', 'L4', 'App']

export interface Package {
  name: string
  manifest: Entry
  rows: readonly Entry[]
  /** Unknown unless its rows agree on one. */
  layer: string | undefined
  /** The other packages with a manifest that its manifest names, and where. */
  uses: Map<Package, Span>
  /** The same for its rows. */
  lists: Map<Package, Span>
}

export const packageOf = (entry: Entry, key = 'package'): string | undefined => {
  const name = entry.value(key)
  return name && shortName(name)
}

const scopeOf = (name = ''): string => name.slice(0, name.length - shortName(name).length)

/** The packages that have a readable manifest. None without a map to compare them with. */
export const mappedPackages = memoize((repo: Repository): Package[] => {
  if (!repo.hasFile(layoutOf(repo).map)) return []
  const rowsByName = groupBy(repo.entries(MAP_ROW), packageOf)
  const packages = repo.entries(MANIFEST).flatMap((manifest): Package | [] => {
    const name = packageOf(manifest)
    if (name === undefined) return []
    const rows = rowsByName.get(name) ?? []
    const layers = new Set(rows.map((row) => row.value('layer')))
    const [layer] = layers.size === 1 ? layers : []
    return { name, manifest, rows, layer, uses: new Map(), lists: new Map() }
  })

  const byName = new Map(packages.map((one) => [one.name, one]))
  for (const one of packages) {
    for (const item of one.manifest.items('dependency')) {
      const other = byName.get(shortName(item.text))
      if (other && other !== one && !isNamesake(item.text, other)) one.uses.set(other, item)
    }
    for (const item of one.rows.flatMap((row) => row.items('dependency'))) {
      const other = byName.get(shortName(item.text))
      if (other && other !== one) one.lists.set(other, item)
    }
  }
  return packages
})

/** `@types/node` is not the repository's own `@quay/node`. */
function isNamesake(dependency: string, { manifest }: Package): boolean {
  const [asked, own] = [scopeOf(dependency), scopeOf(manifest.value('package'))]
  return asked !== '' && own !== '' && asked !== own
}

export const isUpward = ({ layer: from }: Package, { layer: to }: Package): boolean =>
  from !== undefined && to !== undefined && LAYERS.indexOf(from) < LAYERS.indexOf(to)

/** Whether the map says that `from` needs `to`, and the manifests say only the opposite. */
export const isReversed = (from: Package, to: Package): boolean =>
  from.lists.has(to) && !from.uses.has(to) && to.uses.has(from)
