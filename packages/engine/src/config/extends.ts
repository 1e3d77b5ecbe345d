// `extends`: the files and packages that a config builds on, and the presets that they all switch on.
import type { PresetListing } from '../checks/preset.ts'
import { formatOf } from '../data/read.ts'
import { UserError } from '../errors.ts'
import type { FileTree } from '../files/file-tree.ts'
import { leavesRoot } from '../util/paths.ts'
import { listOf, nearest, quote, suggest } from '../util/wording.ts'
import { CONFIG_FILES } from './config.ts'
import { Layer, type Home } from './layer.ts'

/** Stands in `extends` for the presets that are detected. */
export const AUTO = 'auto'

/** Finds an installed package as seen from the file `from` of another, or else from the root. It runs none of it. */
export type FindPackage = (
  name: string,
  from: string | undefined,
) => Promise<(Home & { entry: string }) | undefined>

const namesIn = (listings: readonly PresetListing[]): string[] => [
  ...listings.filter(({ always }) => !always).map(({ name }) => name),
  AUTO,
]

/** The weakest first, and the repository's own config last. A file that is reached twice counts once. */
export async function layersOf(
  tree: FileTree,
  listings: readonly PresetListing[],
  findPackage: FindPackage | undefined,
): Promise<Layer[]> {
  const paths = CONFIG_FILES.filter((path) => tree.hasFile(path))
  if (paths.length > 1) throw new UserError(`${listOf(paths)} are all config files; keep one`)
  const presets = namesIn(listings)
  const layers: Layer[] = []

  const find = async (name: string, layer: Layer): Promise<(Home & { entry: string }) | string> => {
    if (/^\.{0,2}\//.test(name)) {
      const entry = layer.resolve(name)
      if (leavesRoot(entry)) return `${name} lies outside the root; share it as a package`
      return layer.home.tree.hasFile(entry) ? { ...layer.home, entry } : `the config ${entry} does not exist`
    }
    const found = await findPackage?.(name, layer.home.locate?.(layer.document?.path ?? ''))
    if (found) return found
    const isFile = layer.home.tree.hasFile(layer.resolve(name))
    const hint = isFile ? `; for the file, write ./${name}` : suggest(name, presets)
    return `there is no preset ${quote(name)}${isFile || nearest(name, presets) ? '' : ', and no such package is installed'}${hint}`
  }

  const visit = async (layer: Layer, way: readonly string[]): Promise<void> => {
    for (const [index, name] of (layer.config.extends ?? []).entries()) {
      if (presets.includes(name)) continue
      const fail = (message: string): UserError => layer.error(['extends', index], message)
      const found = await find(name, layer)
      if (typeof found === 'string') throw fail(found)
      const { entry } = found
      if (!['yaml', 'json'].includes(formatOf(entry)))
        throw fail(`${entry} is no YAML or JSON config; code belongs under plugins`)
      if (way.includes(entry)) throw fail(`extends leads in a loop: ${[...way, entry].join(' -> ')}`)
      if (!layers.some(({ document }) => document?.path === entry))
        await visit(new Layer(found, entry), [...way, entry])
    }
    layers.push(layer)
  }
  await visit(new Layer({ tree }, paths[0]), paths)
  return layers
}

/** Only the repository's own config replaces detection: by naming a preset, or nothing at all. */
export function isDetecting(layers: readonly Layer[], listings: readonly PresetListing[]): boolean {
  const own = layers.at(-1)?.config.extends
  if (!own || layers.some(({ config }) => config.extends?.includes(AUTO))) return true
  return own.length > 0 && !own.some((name) => namesIn(listings).includes(name))
}

/** The presets in force, and those that would be if detection were on. */
export function choosePresets(
  layers: readonly Layer[],
  tree: FileTree,
  listings: readonly PresetListing[],
  also: readonly string[],
): { chosen: PresetListing[]; leftOut: string[] } {
  const named = [...also, ...layers.flatMap(({ config }) => config.extends ?? [])]
  const all = [...named]
  for (const listing of listings)
    if (!all.includes(listing.name) && listing.detect?.(tree, all)) all.push(listing.name)
  const on = isDetecting(layers, listings) ? all : named
  return {
    chosen: listings.filter(({ name, always }) => always ?? on.includes(name)),
    leftOut: all.slice(on.length),
  }
}
