// The addresses of a site, and the file that is served at each.
import { posix } from 'node:path'
import type { FileTree } from '../files/file-tree.ts'
import { escapeRegExp, wildcard } from '../util/globs.ts'
import { once } from '../util/memo.ts'
import { isWithin, relativePath } from '../util/paths.ts'
import { isPage, type Layout } from './site.ts'

/** Servers give the same page with and without these endings. */
const keyOf = (address: string): string =>
  posix
    .normalize(`/${address}`)
    .replace(/\/index(\.html)?$|\.html$|\/$/, '')
    .normalize()

/** `undefined` if nothing is there. */
export type Found = { path: string } | 'unknown' | 'doubt' | undefined

const sectionOf = (address: string): string | undefined => address.split('/')[1]

export class Addresses {
  /** Without a final slash, so empty for a site at the root of its host. */
  readonly base: string
  readonly #tree: FileTree
  readonly #layout: Layout
  readonly #generated: readonly ((address: string) => boolean)[]

  constructor(tree: FileTree, layout: Layout) {
    this.#tree = tree
    this.#layout = layout
    this.#generated = (layout.generated ?? []).map((pattern) => wildcard(keyOf(pattern)))
    const url = layout.base?.path.text ?? ''
    this.base = posix.normalize(`/${url.replace(/^(\w+:)?\/\/[^/]*/, '')}/`).slice(0, -1)
  }

  /** Where a file is served, without the base path. */
  of(path: string): readonly string[] {
    const { content, statics = [] } = this.#layout
    const folder = statics.find((one) => isWithin(path, one))
    if (folder !== undefined) return [`/${relativePath(folder, path)}`]
    const isContent = content.some((one) => isWithin(path, one)) && !this.#layout.excludes?.(path)
    return (isContent ? this.#layout.addressesOf?.(path) : undefined) ?? []
  }

  /** The file at an address that is written in the page `from`. */
  find(address: string, from: string, anyCase: boolean): Found {
    const { base } = this.#layout
    const [page] = this.of(from)
    const isRooted = address.startsWith('/')
    if (!isRooted && page === undefined) return isPage(address) ? undefined : 'unknown'
    // As a browser does, which is why the page's final slash matters.
    const folder = `${this.base}${page ?? ''}`.replace(/[^/]*$/, '')
    const whole = posix.normalize(isRooted ? address : folder + address)
    const inner = whole.replace(new RegExp(`^${escapeRegExp(this.base)}(?=/|$)`), '')
    const readings = [inner, whole, ...(base?.path.isComputed ? [whole.replace(/^\/[^/]*/, '')] : [])]
    const keys = readings.flatMap((one) => [one, this.#layout.fallback?.(one) ?? []].flat()).map(keyOf)

    const index = anyCase ? this.#folded() : this.#index()
    const path = keys.map((key) => index.get(anyCase ? key.toLowerCase() : key)).find(Boolean)
    if (path !== undefined) return { path }
    if (keys.some((key) => this.#opaque().some((above) => isWithin(key, above)))) return 'unknown'
    // No generator serves its sources.
    if (isPage(address)) return undefined
    // It may be another site of the same host, unless it starts as this one's addresses do.
    const isOutside = this.base !== '' && inner === whole && !this.#sections().has(sectionOf(whole))
    const isGenerated = keys.some((key) => this.#generated.some((matches) => matches(key)))
    if (isGenerated || (isOutside && !base?.adds)) return 'unknown'
    return this.#layout.movesPages || (isRooted && base?.path.isComputed && !base.adds) ? 'doubt' : undefined
  }

  readonly #files = once(() => {
    const { content, statics = [] } = this.#layout
    return [...content, ...statics].flatMap((folder) =>
      this.#tree.hasFile(folder) ? folder : this.#tree.filesUnder(folder),
    )
  })

  /** A page wins over another's alias. */
  readonly #index = once(() => {
    const pairs = this.#files().flatMap((path) =>
      this.of(path).map((address, rank) => ({ address, path, rank })),
    )
    pairs.sort((a, b) => Math.sign(a.rank) - Math.sign(b.rank)).reverse()
    return new Map(pairs.map(({ address, path }) => [keyOf(address), path]))
  })

  readonly #sections = once(() => new Set([...this.#index().keys()].map(sectionOf)))

  readonly #folded = once(() => new Map([...this.#index()].map(([key, path]) => [key.toLowerCase(), path])))

  /** The addresses of submodules and linked folders, below which anything may be. */
  readonly #opaque = once(() =>
    this.#files()
      .filter((path) => !this.#tree.document(path) && !/[^/]\.\w+$/.test(path))
      .flatMap((path) => this.of(`${path}/index.md`).slice(0, 1))
      .map((address) => keyOf(address.replace(/index\.md$/, ''))),
  )
}
