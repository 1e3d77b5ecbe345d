import { fromPlain, type Pointer } from '../data/value.ts'
import { UserError } from '../errors.ts'
import type { Document } from '../files/document.ts'
import type { JsonSchema } from '../schema/schema.ts'
import { validate } from '../schema/validate.ts'
import { isRecord, lookUp, toList, unique } from '../util/collections.ts'
import type { Config } from './config.ts'
import type { Layer } from './layer.ts'

/** The config of a tree, which may have none, over all that it extends. */
export class ConfigFile {
  /** The weakest first. */
  readonly layers: readonly Layer[]
  readonly config: Config
  readonly #own: Layer

  constructor(layers: readonly Layer[]) {
    this.layers = layers
    this.#own = layers.at(-1) as Layer
    this.config = layers.map((layer) => (layer === this.#own ? layer.config : rooted(layer))).reduce(merged)
  }

  /** The repository's own config file. */
  get document(): Document | undefined {
    return this.#own.document
  }

  /** The file that gives the part of `config` at `pointer`, and where that is in it. */
  sourceOf(pointer: Pointer): { layer: Layer; pointer: Pointer } {
    const [key = '', step, ...rest] = pointer
    if (typeof step === 'number') {
      let index = step
      for (const layer of this.layers) {
        const { length } = toList<unknown>(layer.config[key as keyof Config])
        if (index < length) return { layer, pointer: [key, index, ...rest] }
        index -= length
      }
    }
    const depths = key === 'settings' ? [3, 2] : [2]
    const holders = depths.map((depth) => this.layers.findLast((layer) => layer.has(pointer.slice(0, depth))))
    return { layer: holders.find(Boolean) ?? this.#own, pointer }
  }

  error(pointer: Pointer, message: string): UserError {
    const source = this.sourceOf(pointer)
    return source.layer.error(source.pointer, message)
  }

  /** The mapping at `pointer` as `schema` reads it; an empty object if there is none. */
  checked(pointer: Pointer, schema: JsonSchema): unknown {
    const layers = pointer[0] === 'settings' ? this.layers : [this.sourceOf(pointer).layer]
    return Object.assign({}, ...layers.map((layer) => layer.checked(pointer, schema)))
  }
}

/** Plugins are loaded from the root, and a shared config names its own from where it stands. */
function rooted(layer: Layer): Config {
  const { config, home } = layer
  const module = (name: string): string =>
    /^\.\.?\//.test(name) ? (home.locate?.(layer.resolve(name)) ?? `./${layer.resolve(name)}`) : name
  return {
    ...config,
    plugins: config.plugins?.map(module),
    remark: config.remark?.map((item) =>
      typeof item === 'string' ? module(item) : (item.with(0, module(item[0])) as typeof item),
    ),
  }
}

/** Lists are joined. Later wins for each rule, each kind, and each setting of a preset. */
function merged(earlier: Config, later: Config): Config {
  const join = (a: unknown, b: unknown, depth: number): unknown => {
    if (depth === 0) return b ?? a
    if (Array.isArray(a) && Array.isArray(b)) return [...(a as unknown[]), ...(b as unknown[])]
    if (!isRecord(a) || !isRecord(b)) return b ?? a
    const keys = unique([...Object.keys(a), ...Object.keys(b)])
    return Object.fromEntries(keys.map((key) => [key, join(lookUp(a, key), lookUp(b, key), depth - 1)]))
  }
  return {
    ...(join(earlier, later, 2) as Config),
    settings: join(earlier.settings, later.settings, 2) as Config['settings'],
  }
}

/** The value of an environment variable as `schema` reads it. */
export function checkedVariable(name: string, text: string, schema: JsonSchema): unknown {
  const given = /^-?\d+(\.\d*[1-9])?$/.test(text.trim()) ? Number(text) : text
  const { value, violations } = validate(
    fromPlain({ [name]: given }),
    { root: { properties: { [name]: schema } } },
    'lenient',
  )
  if (violations[0]) throw new UserError(violations[0].message)
  return (value as Record<string, unknown>)[name]
}
